import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { PAGE, PHONE, Visitor, cosmac, file, launch, read } from "./rig.js";

const BRICKS = path.resolve("firmware/bricks.asm");
const FIRMWARE = path.resolve(process.env.DATA ?? "../shared", "firmware");

// Shows each key that is pressed.
file("echo.8o", ": main loop v0 := key clear i := hex v0 v1 := 9 sprite v1 v1 5 again\n");
// Shows an 8 once 4 and 6 are down together.
file(
  "both.8o",
  ": main v4 := 4 v6 := 6 loop if v4 key begin if v6 key then jump show end again\n" +
    ": show v0 := 8 i := hex v0 sprite v0 v0 5 loop again\n",
);

const browser = await launch();
after(() => browser.close());
let laptop;

function visit(name, steps, { skip, ...special } = {}) {
  test(name, { skip }, async () => {
    const isSpecial = Object.keys(special).length > 0;
    if (!isSpecial) await laptop?.startAfresh();
    const visitor = isSpecial
      ? await Visitor.open(browser, special)
      : (laptop ??= await Visitor.open(browser));
    await steps(visitor);
    assert.deepEqual(visitor.faults.splice(0), []);
    if (isSpecial) await visitor.close();
  });
}

function nativePicture(...words) {
  cosmac(...words, "--headless", "--frames", "200", "--dump-screen", "screen.txt");
  assert.match(read("screen.txt", "utf8"), /#/);
  return read("screen.txt", "utf8");
}

/** Stops the page's machine at that frame from power-on, as --frames does. */
async function runToFrame(v, frame) {
  await v.button("Debug");
  await v.command("start", `frame ${frame}`);
}

test("the page is at most 2 MB", () => assert.ok(fs.statSync(PAGE).size <= 2e6));

visit("a tape runs, read as it is or decoded by the browser", async (v) => {
  for (const tape of ["tape.wav", "tape.flac"]) {
    cosmac("tape", "encode", BRICKS, "-o", tape);
    await v.drop(tape);
    await v.isTold(`${tape} (tape, 5 pages)`);
    await runToFrame(v, 300);
    await v.matchesNative(tape, "--frames", "300");
    await v.button("Debug");
  }
  const page = await v.download("tape.html", () => v.button("Save as a page"));
  await v.goTo(page);
  await v.isTold("tape.bin");
  await runToFrame(v, 300);
  await v.matchesNative("tape.wav", "--frames", "300");
});

visit("a key reaches the program, and the browser's keys do not", async (v) => {
  const [chooser] = await Promise.all([v.tab.waitForEvent("filechooser"), v.button("Open")]);
  await chooser.setFiles(file("echo.8o"));
  await v.sees("|echo.8o");
  assert.equal(await v.tab.title(), "echo.8o - cosmac");
  await v.press("e");
  await v.until(v.picture, nativePicture("echo.8o", "--keys", "6@30-40"));

  const isTaken = (key) =>
    v.tab.evaluate(
      (init) =>
        !document.activeElement.dispatchEvent(
          new KeyboardEvent("keydown", { ...init, cancelable: true }),
        ),
      key,
    );
  for (const key of ["F3", "F5", "F6", "F7", "F11", "F12"])
    assert.ok(!(await isTaken({ key, code: key })), key);
  for (const key of "twlrpsfd")
    assert.ok(!(await isTaken({ key, code: `Key${key.toUpperCase()}`, ctrlKey: true })), key);
  assert.ok(await isTaken({ key: "F2", code: "F2" }));

  const browsersKeys = /\bF(3|5|6|7|11|12)\b|Ctrl\+[^ACOVYZ]|Quit/;
  for (const screen of ["Alt+p", "Alt+g"]) {
    await v.press(screen);
    for (const menu of ["File", "Machine", "Speed", "Tape", "View"]) {
      await v.choose(menu);
      assert.doesNotMatch((await v.text()).split("|View|Help|").at(-1), browsersKeys);
      await v.press("Escape");
    }
  }
  await v.command("print 7");
  await v.sees("|> print 7|");
  await v.button("Help");
  const help = await v.sees("Alt+P|Run, or stop");
  assert.doesNotMatch(help.slice(help.indexOf("VIP keypad")), browsersKeys);
});

visit(
  "a phone steps back from a breakpoint, and holds two keys",
  async (v) => {
    const native = cosmac(
      "debug",
      "--headless",
      "--script",
      file("back.txt", "break 0232\ncontinue\nlback\nprint cycles\n"),
    );
    const [, cycle] = native.match(/#(\d+)/) ?? assert.fail(native);
    await v.button("Debug");
    await v.choose("Start");
    await v.button("Type");
    await v.tab.keyboard.insertText("break 0232\n");
    await v.choose(" Run");
    await v.sees("stop 1 (break 0232)");
    await v.choose("Back");
    await v.sees(`cycle ${cycle},`);
    await v.matchesNative("debug", "--script", "back.txt");

    await v.command("delete");
    await v.button("Debug");
    await v.drop("both.8o");
    await v.sees("|both.8o");
    const touchPoints = [
      { id: 1, ...(await v.placeOf("4|")) },
      { id: 2, ...(await v.placeOf("6|")) },
    ];
    const screen = await v.tab.context().newCDPSession(v.tab);
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
    await v.until(v.picture, nativePicture("both.8o", "--keys", "4@30-90,6@30-90"));
  },
  { device: PHONE },
);

visit("saved states pass both ways", async (v) => {
  cosmac(
    "--headless",
    "--frames",
    "250",
    "--keys",
    "5@20-30,4@150-200",
    "--save-state",
    "desk.state",
  );
  await v.button("Debug");
  await v.drop("desk.state");
  await v.isTold("a saved state of Bricks, from frame 250");
  await v.command("frame 50");
  await v.matchesNative("desk.state", "--frames", "50");
  await v.download("page.state", () => v.choose("File", "Save as a file"));
  cosmac("page.state", "--headless", "--frames", "100", "--dump-ram", "page.ram");
  cosmac("desk.state", "--headless", "--frames", "150", "--dump-ram", "desk.ram");
  assert.deepEqual(read("page.ram"), read("desk.ram"));
});

visit("a bad file is refused by name, and the old program runs on", async (v) => {
  const silence = Buffer.alloc(44 + 51 * 60 * 3000, 0x80); // 51 minutes, at 3000 bytes a second
  silence.write(
    "RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\xb8\x0b\0\0\xb8\x0b\0\0\x01\0\x08\0data",
    "latin1",
  );
  silence.writeUInt32LE(silence.length - 8, 4);
  silence.writeUInt32LE(silence.length - 44, 40);
  for (const [name, content, why] of [
    ["empty.ch8", "", "it is empty"],
    ["paper.ch8", "%PDF-1.4\n\0\0\0", "Only cosmac on a desktop takes options"],
    ["scan.ch8", "%PDF-1.4\n\0\0\0", "scan.ch8: it is a PDF"],
    ["torn.flac", "fLaC\0\0\0\x22 and no more", "this browser cannot decode it"],
    ["torn.zip", "PK\x03\x04\0\0\0\0", "the browser could not unpack it"],
    ["long.wav", gzipSync(silence), "it lasts 51 minutes, and the page's limit is 50"],
  ]) {
    await v.drop(file(name, content));
    assert.match(await v.isTold(why), new RegExp(`^${name}: `));
  }
  await v.sees(/\d+%\|.*\|Bricks/);
});

visit("files that come together find each other, and travel in a copy", async (v) => {
  const name = "<!--<script><img src=x onerror=alert(1)>.asm";
  file("shape.asm", "shape: DB $FF, $81, $FF ; </script><b>\n");
  file(
    name,
    'cpu chip8\nORG $200\nLD I, shape\nDRW V0, V0, 3\nhalt: JP halt\nINCLUDE "shape.asm"\n',
  );
  await v.drop("shape.asm", name);
  await v.until(v.picture, nativePicture(name));
  const page = await v.download("copy.html", () => v.button("Save as a page"));
  await v.isTold("with the program's source and 1 file that it reads");
  await v.goTo(page);
  await v.until(v.picture, nativePicture(name));
  assert.equal(await v.tab.title(), `${name} - cosmac`);
  assert.equal(await v.tab.locator("img, b").count(), 0);
});

visit("settings and slots survive a reload, and full storage is told of", async (v) => {
  await v.press("F9");
  await v.press("Alt+k");
  await v.isTold("saved in slot 1");
  await v.tab.reload();
  await v.sees("|Q|4|W|5|");
  await v.press("Alt+l");
  await v.isTold("a saved state of Bricks");
  await v.tab.evaluate(() => {
    localStorage.clear();
    for (let size = 1 << 23; size >= 1; size /= 2)
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {}
  });
  await v.press("Alt+k");
  await v.sees("the browser's storage is full");
});

visit("refused storage is told of", (v) => v.sees("the browser refuses storage"), {
  prepare: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("", "SecurityError");
      },
    }),
});

const carried = () => read("firm.html", "utf8").match(/\/firmware\/[\w-]+\.bin/g) ?? [];

visit(
  "added firmware lasts, and goes into a copy only if it is needed",
  async (v) => {
    await v.drop(file("colour.c8x", Buffer.from("02A0F029D0051306", "hex")));
    await v.isTold(/this needs the .*CHIP-8X.* Open your copy of it here/);
    await v.drop(`${FIRMWARE}/monitor.rom`, `${FIRMWARE}/tiny-basic.bin`, `${FIRMWARE}/chip8x.bin`);
    await v.sees("|colour.c8x");
    const page = await v.download("firm.html", () => v.button("Save as a page"));
    await v.isTold(/It also holds the .*CHIP-8X/);
    assert.deepEqual(carried(), ["/firmware/chip8x.bin"]);
    const copy = await Visitor.open(browser, { page });
    await copy.isTold(/CHIP-8X program.*open monitor/);
    await copy.close();

    await v.tab.reload();
    await v.isTold(/Bricks.*RCA/);
    await v.drop("echo.8o");
    await v.sees("|echo.8o");
    await v.download("firm.html", () => v.button("Save as a page"));
    assert.deepEqual(carried(), []);
  },
  { skip: !process.env.CI && !fs.existsSync(FIRMWARE) && "RCA's firmware is not in the test data" },
);
