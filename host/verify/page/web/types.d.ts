// What host/verify/page writes into the page, and the report that the page makes.

interface Shaders {
  corner: string;
  harness: string;
  picture: string;
  showcase: string;
}

interface Library {
  languages: { name: string; title: string; opening: string }[];
  /** Every definition, in an order that compiles. `needs` includes the piece itself. */
  pieces: { name: string; needs: string[]; texts: Record<string, string> }[];
  functions: LibraryFunction[];
  spaces: Space[];
}

interface Space {
  name: string;
  title: string;
  /** The pieces that lead there from sRGB, and back. */
  there: string[];
  back: string[];
}

interface LibraryFunction {
  name: string;
  family: string;
  summary: string;
  words: string;
  slots: number;
  /** The two functions that it does at once, or none. */
  joins: string[];
  contract: { term: string; text: string }[];
  picture: Picture;
}

/** GLSL expressions for picture.frag, and the functions that they call. */
interface Picture {
  calls: string[];
  note: string;
  takes: PictureRow;
  gives: PictureRow;
  sliders: Slider[];
}

interface Slider {
  label: string;
  low: number;
  high: number;
  step: number;
  start: number;
}

/** A tile's colour may use `value`, widened to a vec4. */
interface PictureRow {
  value: string;
  tiles: { label: string; colour: string }[];
  /** The colour of its half of the thumbnail. */
  small: string;
}

/** All that the address holds. */
interface State {
  view: "functions" | "test";
  query: string;
  open: string;
  language: string;
  picked: string[];
}

interface Route {
  from: Space;
  to: Space;
  /** The pieces that the call joins. */
  pieces: string[];
  /** The library's functions that those are, or call. */
  steps: string[];
  /** Those of the steps that stand for two. */
  shortcuts: LibraryFunction[];
  call: string;
}

interface Found {
  functions: LibraryFunction[];
  route?: Route;
  /** What else its names may mean, as "lab" may be of D50 or of D65. */
  otherRoutes?: Route[];
  /** Whether no function has every word, so that these have only some. */
  isNear?: boolean;
  language?: string;
}

type Precision = "highp" | "mediump";

interface Trials {
  version: string;
  dialect: string;
  softwareRenderers: string[];
  unpromised: string[];
  checks: Check[];
  probe: {
    floor: number;
    kernels: Record<string, Kernel>;
    formats: Record<Precision, { fractionBits: number; trials: ProbeTrial[] }>;
  };
  races: Race[];
}

interface Kernel {
  source: string;
  result: string;
}

interface Race {
  job: string;
  contenders: { name: string; shader: string }[];
}

/** Columns of `count` numbers each. */
interface Packed {
  packed: string;
  count: number;
}

/** The index of a packed column for each component. */
type Vector = number[];

interface Check extends Packed {
  title: string;
  calls: string[];
  result: string;
  precision: Precision;
  bound: number;
  beyond: number;
  inputs: Vector[];
  /** A column of `Expectation::Promise`. */
  promise: number;
  expected: Vector;
  /** A component with a period other than 0 goes round a circle. */
  components: { period: number; slack: number }[];
  /** How far past its slack each component may be. */
  below: Vector;
  above: Vector;
  rules: { breach: string; low: Vector; high: Vector; wantsWholeNumbers: boolean }[];
}

interface ProbeTrial extends Packed {
  name: string;
  kernel: string;
  component: number;
  inexactAtStart: string;
  rows: Vector;
  exact: number;
  ulp: number;
  allowed: number;
}

// The rest are described in docs/reports.md.

interface GpuReport {
  version: number;
  run: { hexcone: string; command: string[]; seed: null; date: string; system: string };
  device: {
    renderer: string;
    vendor: string;
    gl_version: string;
    context: string;
    software: boolean;
  };
  full: boolean;
  passed: boolean;
  not_run: string[];
  not_run_at_mediump: string[];
  probes: Probe[];
  rows: Row[];
  timings: Timing[];
}

interface Probe {
  precision: Precision;
  fraction_bits: number;
  keeps_denormals: boolean;
  rounding: string;
  [name: `${string}_ulp`]: number;
  clamp_of_nan: number;
  outside_specification: string[];
  against_assumptions: string[];
}

interface Sample {
  error: number;
  input: number[][];
  expected: number[];
  actual: number[];
}

interface Verdict {
  passed: boolean;
  inputs: number;
  failed_inputs: number;
  worst: Sample;
  faults: { what: string; count: number; example: Sample }[];
}

interface Row extends Verdict {
  function: string;
  inverse: string | null;
  language: string;
  precision: Precision;
  stage: string;
  arithmetic: null;
  ran_in_fp32: boolean;
  bound: number;
  blame: null;
}

interface Timing {
  job: string;
  colours: string;
  contender: string;
  chain: number;
  draws: number;
  nanoseconds: number | null;
  spread: number;
  ratio: number | null;
  growth: number | null;
  swamped: boolean;
  clock: "wall";
  slots: null;
}

/** Shows how far the test is, and lets the page draw. It throws if the user has pressed Stop. */
type Progress = (share: number, doing: string) => Promise<void>;
