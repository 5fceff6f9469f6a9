// The set-up in `scripts/tools.sh`, on a made-up machine whose programs are stubs. It has no Node.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { onPath } from "../engines/programs.js";

const PROJECT = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, PROJECT), "utf8");
const TRUNK = /^trunk_version=(.*)/m.exec(read("scripts/tools.sh"))[1];
const BINDGEN = /name = "wasm-bindgen"\nversion = "(.*)"/.exec(read("Cargo.lock"))[1];

const BASICS = ["bash", "env", "dirname", "grep", "sed", "tr", "ln", "mkdir", "chmod", "cat", "rm"];

/** Like Trunk, it refuses most values of NO_COLOR and finds wasm-bindgen on PATH. */
const TOOL = `case "\${NO_COLOR-true}" in true | false) ;; *) exit 2 ;; esac
if [ "$1" = --version ]; then echo "NAME VERSION"; else echo "NAME VERSION with $(wasm-bindgen --version)"; fi`;

/** Like Cargo, it installs into the user's folder unless it is given a root. */
const CARGO = `[ "$1" = install ] || exit 0
root=$HOME/.cargo
while [ $# -gt 0 ]; do
  case $1 in --root) root=$2 ;; --version) version=$2 ;; --bin) name=$2 ;; esac
  shift
done
echo "$name" >>"$HOME/installed"
mkdir -p "$root/bin"
sed "s/NAME/$name/g; s/VERSION/$version/g" "$HOME/tool" >"$root/bin/$name"
chmod +x "$root/bin/$name"`;

function machine(context, ownTools = {}) {
  const home = mkdtempSync(join(tmpdir(), "goldenpath home "));
  context.after(() => rmSync(home, { recursive: true }));
  const stub = (path, script) => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), `#!${onPath("bash")}\n${script}\n`, { mode: 0o755 });
  };
  const own = (name, version) => stub(`.cargo/bin/${name}`, TOOL.replaceAll("NAME", name).replaceAll("VERSION", version));
  for (const [name, script] of Object.entries({ cargo: CARGO, rustc: "echo /", id: "echo 1000" })) stub(`bin/${name}`, script);
  for (const name of BASICS) symlinkSync(onPath(name), join(home, "bin", name));
  for (const [name, version] of Object.entries(ownTools)) own(name, version);
  stub("tool", TOOL);
  for (const path of ["scripts/tools.sh", "scripts/serve", "Cargo.lock"]) cpSync(new URL(path, PROJECT), join(home, "checkout", path));

  const run = (command, env, input) =>
    spawnSync("bash", ["-c", command], { cwd: join(home, "checkout"), encoding: "utf8", input, env: { HOME: home, PATH: `${home}/.cargo/bin:${home}/bin`, ...env } });
  const installed = () => (existsSync(join(home, "installed")) ? readFileSync(join(home, "installed"), "utf8").trim().split("\n") : []);
  return { run, stub, own, installed };
}

function expectRightTools({ run }, env) {
  const { stdout, stderr } = run("scripts/serve", env);
  assert.equal(stdout, `trunk ${TRUNK} with wasm-bindgen ${BINDGEN}\n`, stderr);
}

test("missing tools are built once, and not into the user's folder", (context) => {
  const bare = machine(context);
  expectRightTools(bare);
  expectRightTools(bare);
  assert.deepEqual(bare.installed(), ["trunk", "wasm-bindgen"]);
  assert.equal(bare.run("command -v trunk wasm-bindgen").stdout, "");
});

test("other versions on PATH are neither used nor replaced", (context) => {
  const other = machine(context, { trunk: "0.1.0", "wasm-bindgen": "0.2.1" });
  expectRightTools(other);
  assert.equal(other.run("trunk build").stdout, "trunk 0.1.0 with wasm-bindgen 0.2.1\n");
});

test("the user's own tools serve as long as their versions fit", (context) => {
  const fitting = machine(context, { trunk: TRUNK, "wasm-bindgen": BINDGEN });
  expectRightTools(fitting);
  assert.deepEqual(fitting.installed(), []);
  fitting.own("trunk", "9.0.0");
  expectRightTools(fitting);
  assert.deepEqual(fitting.installed(), ["trunk"]);
  assert.equal(fitting.run("trunk --version").stdout, "trunk 9.0.0\n");
});

test("NO_COLOR may hold anything", (context) => {
  const fitting = machine(context, { trunk: TRUNK, "wasm-bindgen": BINDGEN });
  for (const value of ["1", "yes please", ""]) expectRightTools(fitting, { NO_COLOR: value });
  assert.deepEqual(fitting.installed(), []);
});

test("an engine that cannot be installed is named, and fails CI", (context) => {
  const { run } = machine(context);
  const command = `bash -c 'source scripts/tools.sh; need_engine webkit its-package'`;
  assert.match(run(command).stderr, /webkit cannot be installed here .* NOT tested/);
  assert.deepEqual([run(command).status, run(command, { CI: "true" }).status], [0, 1]);
});

test("a missing pdflatex is named, and fails CI", (context) => {
  const { run } = machine(context);
  const command = "source scripts/tools.sh; need_latex";
  assert.match(run(command).stderr, /no pdflatex .* NOT compiled/);
  assert.deepEqual([run(command).status, run(command, { CI: "true" }).status], [0, 1]);
});

/** Its sudo only says what it was given. */
function debian(context) {
  const made = machine(context);
  made.stub("bin/apt-get", 'echo "ran apt-get $*" >&2');
  made.stub("bin/sudo", 'echo "ran sudo $*" >&2');
  made.stub("install", 'source scripts/tools.sh; apt_install "a purpose" one two');
  return made;
}

const ANNOUNCEMENT = /for a purpose, sudo is needed to run: .* install one two/;

test("sudo is announced, and without a terminal nothing is asked", (context) => {
  const { stderr, status } = debian(context).run("~/install");
  assert.match(stderr.split("\n")[0], ANNOUNCEMENT);
  assert.match(stderr, /ran sudo .* apt-get install .* one two/);
  assert.doesNotMatch(stderr, /go ahead/);
  assert.equal(status, 0);
});

test("root needs no sudo", (context) => {
  const { run, stub } = debian(context);
  stub("bin/id", "echo 0");
  const { stderr } = run("~/install");
  assert.match(stderr, /ran apt-get install .* one two/);
  assert.doesNotMatch(stderr, /sudo/);
});

// util-linux's `script` lends the command a terminal.
test("at a terminal, only a yes leads to sudo", { skip: process.platform !== "linux" }, (context) => {
  const { run } = debian(context);
  for (const [answer, isYes] of [["y", true], ["Yes", true], ["n", false], ["", false]]) {
    const { stdout, status } = run(`${onPath("script")} -qec '~/install' /dev/null`, { SHELL: onPath("bash") }, `${answer}\n`);
    const [before, after] = stdout.split("go ahead? [y/N]");
    assert.match(before, ANNOUNCEMENT);
    assert.deepEqual([before.includes("ran "), after.includes("ran sudo"), status], [false, isYes, isYes ? 0 : 1], answer);
  }
});

const git = (...args) => execFileSync("git", args, { cwd: PROJECT, encoding: "utf8" });

test("Git set to Windows line ends still checks out plain ones", { skip: !existsSync(new URL(".git", PROJECT)) }, () => {
  for (const path of ["scripts/tools.sh", ".ci/run", "www/words/lp.ftl", "tests/fixtures/step-ids.txt"]) {
    assert.doesNotMatch(git("-c", "core.autocrlf=true", "cat-file", "--filters", `HEAD:${path}`), /\r/, path);
  }
});
