import { join } from "node:path";
import { recipeInput, recipes, testRecipe } from "../support/recipes.mjs";
import { moreModules } from "../support/tools.mjs";
import { pixelOf, readPixel } from "../support/web_engine.mjs";

const shares = recipeInput.map((code) => code / 255);
const canvas = 'document.querySelector("canvas")';

function testEngine(name, script, moduleWith) {
  const scripts = [join(moreModules, script)];
  testRecipe(`The recipe for ${name}`, recipes(name)[0], (recipe) =>
    pixelOf(moduleWith(recipe) + readPixel(`${canvas}.getContext("webgl2")`), { scripts }),
  );
}

testEngine(
  "Babylon.js",
  "babylonjs/babylon.js",
  (recipe) => `
    const scene = new BABYLON.Scene(new BABYLON.Engine(${canvas}));
    const camera = new BABYLON.FreeCamera("camera", BABYLON.Vector3.Zero(), scene);
    scene.clearColor = new BABYLON.Color4(${shares}, 1);
    ${recipe}
    await effect.getEffect().whenCompiledAsync();
    scene.render();`,
);

testEngine(
  "PlayCanvas",
  "playcanvas/build/playcanvas.js",
  (recipe) => `
    const app = new pc.Application(${canvas});
    const material = new pc.StandardMaterial();
    material.useLighting = false;
    material.diffuse.set(0, 0, 0);
    material.emissive.set(${shares});
    ${recipe}
    const [camera, box] = [new pc.Entity(), new pc.Entity()];
    camera.addComponent("camera");
    camera.setPosition(0, 0, 1);
    box.addComponent("render", { type: "box", material });
    for (const entity of [camera, box]) app.root.addChild(entity);
    app.start();
    for (let i = 0; i < 5; ++i) await new Promise((resolve) => app.once("frameend", resolve));
    app.render();`,
);

testEngine(
  "PixiJS",
  "pixi.js/dist/pixi.min.js",
  (recipe) => `
    const app = new PIXI.Application();
    await app.init({ canvas: ${canvas}, width: 8, height: 8, preference: "webgl" });
    const sprite = new PIXI.Sprite({ texture: PIXI.Texture.WHITE, tint: [${shares}], width: 8, height: 8 });
    ${recipe}
    app.stage.addChild(sprite);
    app.render();`,
);
