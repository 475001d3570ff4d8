// The page of `algolc inspect`, in headless Chromium. `.ci/page` runs this.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const PROGRAM = `begin integer n, m, i; real s;
  ininteger(0, n); ininteger(0, m);
  begin array x[1:n];
    for i := 1 step 1 until m do
      x[i] := i / 3;
    s := 0;
    for i := 1 step 1 until 300 do s := s + sum(m, n, x[m]);
    outreal(1, s)
  end
end`;
const SUM = `real procedure sum(k, n, term); integer k, n; real term;
begin real total; total := 0;
  for k := 1 step 1 until n do
    total := total + term;
  sum := total
end;`;
const TWIN = `real(8), allocatable :: x(:)
real(8) :: s = 0
read *, n, m
x = [(i / 3d0, i = 1, n)]
do i = 1, 300
  s = s + sum(x)
end do
print *, s
end
`;

const folder = mkdtempSync(join(tmpdir(), "algolc-page-"));
const executablePath = execFileSync("sh", ["-c", 'command -v "${CHROMIUM:-chromium}"'], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

mkdirSync(join(folder, "lib"));
for (const [name, text] of Object.entries({ "p.alg": PROGRAM, "lib/sum.alg": SUM, "p.f90": TWIN, in: "600000 600000" })) {
  writeFileSync(join(folder, name), text);
}

/** Runs `use` on the page that these arguments give. It must load nothing and raise no error. */
async function withPage(words, use, { status = 0, ...options } = {}) {
  const outcome = spawnSync(process.env.ALGOLC, ["inspect", "-w", "-o", "page.html", ...words], { cwd: folder, encoding: "utf8" });
  assert.equal(outcome.status, status, outcome.stderr);
  const page = await browser.newPage({ viewport: { width: 1800, height: 700 }, ...options });
  const url = pathToFileURL(join(folder, "page.html")).href;
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error));
  page.on("console", (message) => troubles.push(message.text()));
  page.on("request", (request) => request.url() === url || troubles.push(request.url()));
  await page.goto(url);
  await use(page);
  await page.close();
  assert.deepEqual(troubles, []);
}

const USUAL = ["p.alg", "-L", "lib", "--cpu", "x86-64-v3"];
const texts = async (page, selector) => (await page.locator(selector).allTextContents()).join("\n");
const row = (page, pane, hasText) => page.locator(`#${pane} .row`, { hasText }).first();

test("a line shows its counterparts, in both directions", () =>
  withPage(USUAL, async (page) => {
    await row(page, "source", "x[i] := i / 3").click();
    for (const [pane, code] of [["ir", /x\[i\] := /], ["llvm-ir-raw", /fdiv </], ["llvm-ir", /fdiv </], ["asm", /vdivpd/]]) {
      assert.match(await texts(page, `#${pane} .own`), code);
      assert.doesNotMatch(await texts(page, `#${pane} .own`), /total/);
    }
    await page.getByRole("button", { name: /^for k/ }).click();
    await row(page, "llvm-ir", "fadd double %total").click();
    assert.match(await texts(page, "#source .own"), /^ *4 *total := total \+ term;$/);
    assert.match(await texts(page, "#status"), /^lib\/sum.alg:4, inlined at p.alg:7 · loop over k/);
    assert.match(await texts(page, "#asm .own"), /vaddsd/);
  }));

test("the source is highlighted, and has its notes", () =>
  withPage(USUAL, async (page) => {
    assert.deepEqual(await row(page, "source", "300").locator(".k").allTextContents(), ["for", "step", "until", "do"]);
    await page.keyboard.type("2345");
    await page.waitForFunction(() => document.querySelector("#source").textContent.includes("a copy of the body"));
    const rows = await page.locator("#source .row .text").allTextContents();
    const notes = rows.slice(rows.findIndex((text) => text.includes("300")), rows.findIndex((text) => text.includes("outreal")));
    assert.match(notes.join("\n"), /`term` is inlined/);
    await page.keyboard.press("e");
    assert.equal(await page.locator(".note").count(), 0);
  }));

test("the keyboard alone chooses, searches and unfolds", () =>
  withPage(USUAL, async (page) => {
    while (!(await page.locator("#source .view:focus").count())) await page.keyboard.press("Tab");
    for (const key of ["Home", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
    assert.match(await texts(page, "#status"), /^p.alg:2/);

    await page.keyboard.type("/COLD {");
    await page.keyboard.press("Enter");
    assert.match(await texts(page, "#found"), /^1 of \d/);
    assert.equal(await texts(page, '#ir [aria-selected="true"] mark'), "cold {");
    assert.match(await texts(page, "#status"), /checked fallback/);
    await page.keyboard.press("Escape");
    while (!(await page.locator('#ir .fold[aria-selected="true"]').count())) await page.keyboard.press("ArrowUp");
    await page.keyboard.press("Enter");
    assert.match(await texts(page, '#ir [aria-selected="true"]'), /▸ fallback/);
  }));

test("cold code is folded until it is asked for", () =>
  withPage(USUAL, async (page) => {
    assert.doesNotMatch(await texts(page, "#ir .row"), /cold \{/);
    await page.keyboard.press("c");
    assert.match(await texts(page, "#ir .row"), /cold \{/);
  }));

test("the colours follow the system, and the switch", async () => {
  const isDark = (page) => page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128);
  for (const colorScheme of ["light", "dark"]) {
    const check = async (page) => {
      assert.equal(await isDark(page), colorScheme === "dark");
      await page.keyboard.press("t");
      assert.equal(await isDark(page), colorScheme === "light");
    };
    await withPage(USUAL, check, { colorScheme });
  }
});

test("a profile and a twin are shown", () =>
  withPage([...USUAL, "p.f90", "--profile", "--input", "in", "--fc", "gfortran", "--runs", "2"], async (page) => {
    assert.match(await texts(page, 'nav [aria-current="true"]'), /^for k3.*([5-9]\d|100)%$/);
    assert.match(await texts(page, "#source .gutter.timed"), /\d\d% +[34]/);
    assert.equal(await page.locator("#comparison svg rect").count(), 2);
    assert.match(await texts(page, "#comparison summary"), /times as long as gfortran's/);
    await page.getByRole("searchbox").fill("p.f90:6: s = s + sum(x)");
    await page.keyboard.press("Enter");
    assert.match(await texts(page, "#twin .row"), /p.f90:6[^]*vaddsd/);
  }));

test("a twin that disagrees is shown as such", () => {
  writeFileSync(join(folder, "wrong.f90"), "print *, 7\nend\n");
  const check = async (page) => assert.match(await texts(page, "#comparison"), /differ on in, first at number 1/);
  return withPage([...USUAL, "wrong.f90", "--input", "in", "--fc", "gfortran"], check, { status: 1 });
});

test("sources, strings and file names stay text", () => {
  const markup = "</script><!--<script><img src=x onerror=alert(1)>&amp; 𝜋\u2028";
  const name = "<b>&amp;<i>'\"$&.alg";
  writeFileSync(join(folder, name), `begin outstring(1, "${markup}"); outinteger(1, 42) end`);
  return withPage([name], async (page) => {
    assert.equal(await texts(page, "#source .s"), `"${markup}"`);
    assert.match(await texts(page, "#source .n"), /42/);
    assert.equal(await texts(page, "h1"), name);
    assert.equal(await page.title(), `${name} · algolc inspect`);
    assert.equal(await page.locator("img, b, i").count(), 0);
  });
});

test("a long program has elements only for what is in sight", () => {
  const lines = Array.from({ length: 5000 }, (_, index) => `x := x + ${index};`);
  writeFileSync(join(folder, "long.alg"), `begin real x; inreal(0, x);\n${lines.join("\n")}\noutreal(1, x) end`);
  return withPage(["long.alg", "-O0"], async (page) => {
    await page.locator("#source .view").press("End");
    await page.keyboard.press("ArrowUp");
    assert.match(await texts(page, "#llvm-ir .own"), /4\.999000e\+03/);
    assert.ok((await page.locator(".row").count()) < 500);
  });
});
