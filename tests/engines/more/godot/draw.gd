# Draws each NAME.gdshader over the RGBA bytes in NAME.in, and prints the RGB bytes.
extends Node

const SIDE = 64


func _ready():
	for job in FileAccess.get_file_as_string("res://names.txt").split("\n"):
		var bytes = FileAccess.get_file_as_bytes("res://%s.in" % job)
		var inputs = Image.create_from_data(bytes.size() / 4 / SIDE, SIDE, false, Image.FORMAT_RGBA8, bytes)
		var material = ShaderMaterial.new()
		material.shader = load("res://%s.gdshader" % job)
		var viewport = SubViewport.new()
		viewport.size = Vector2i(8 * SIDE, SIDE)
		viewport.own_world_3d = true
		viewport.render_target_update_mode = SubViewport.UPDATE_ONCE
		var texture = ImageTexture.create_from_image(inputs)
		if material.shader.get_mode() == Shader.MODE_SPATIAL:
			fill_with_quad(viewport, material, texture)
		else:
			fill_with_rectangle(viewport, material, texture)
		add_child(viewport)
		await RenderingServer.frame_post_draw
		var picture = viewport.get_texture().get_image()
		picture.convert(Image.FORMAT_RGB8)
		JavaScriptBridge.get_interface("window").keep(job, Marshalls.raw_to_base64(picture.get_data()))
		viewport.queue_free()
	JavaScriptBridge.get_interface("window").finish()


func fill_with_rectangle(viewport, material, texture):
	var rectangle = TextureRect.new()
	rectangle.expand_mode = TextureRect.EXPAND_IGNORE_SIZE
	rectangle.texture_filter = CanvasItem.TEXTURE_FILTER_NEAREST
	rectangle.texture = texture
	rectangle.material = material
	rectangle.size = viewport.size
	viewport.add_child(rectangle)


func fill_with_quad(viewport, material, texture):
	material.set_shader_parameter("map", texture)
	var quad = MeshInstance3D.new()
	quad.mesh = QuadMesh.new()
	quad.mesh.size = Vector2(100, 100)
	quad.material_override = material
	quad.position.z = -1
	viewport.add_child(quad)
	viewport.add_child(Camera3D.new())
