// Drives the sandbox's map in Chromium. $NGMLC is the command, $CHROMIUM the browser, and $SHOTS a folder for screenshots.

import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const { NGMLC, CHROMIUM, SHOTS } = process.env;
const UE = "imsi-001010000000001";
const MARKUP = "<img src=x onerror=alert(1)>'$(echo)";
const browser = await chromium.launch({
  executablePath: CHROMIUM,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
after(() => browser.close());

/** Runs the command until the test ends, and gives the addresses that it prints. */
async function start(t, ...args) {
  const child = spawn(NGMLC, args, { stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => child.kill("SIGKILL"));
  let root;
  for await (const line of createInterface(child.stdout)) {
    root = line.match(/^Listening on (.*)/)?.[1] ?? root;
    if (line.startsWith("Map on ")) return { child, root, url: line.slice(7) };
  }
  throw new Error("it served no map");
}

const sandbox = (t, ...args) => start(t, "sandbox", "--listen", "127.0.0.1:0", "--map", "0", ...args);

/** The test fails if the page has an error, breaks its policy, opens a dialog or asks another host. */
async function open(t, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 }, ...options });
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("dialog", () => troubles.push("a dialog"));
  page.on("console", (it) => /Security Policy|Trusted/.test(it.text()) && troubles.push(it.text()));
  page.on("request", (it) => it.url().startsWith(url) || troubles.push(it.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(troubles, []);
  });
  page.setDefaultTimeout(20_000);
  await page.goto(url);
  await page.locator("#clock", { hasText: "simulated" }).waitFor();
  return page;
}

function post(root, members) {
  const body = JSON.stringify({ externalClientType: "VALUE_ADDED_SERVICES", ...members });
  return fetch(`${root}/ngmlc-loc/v1/provide-location`, { method: "POST", headers: { "content-type": "application/json" }, body });
}

/** Waits until an attribute has another value than it has now, after `act`. */
async function changes(page, selector, attribute, act) {
  const before = await page.locator(selector).first().getAttribute(attribute);
  await act();
  await page.waitForFunction(([at, name, old]) => document.querySelector(at).getAttribute(name) !== old, [selector, attribute, before]);
}

test("the demo shows its world, sessions, reports and refusals, in light and dark", async (t) => {
  const { url, child } = await start(t, "demo", "--map");
  assert.match(url, /^http:\/\/127\.0\.0\.1:/);
  const page = await open(t, url, { deviceScaleFactor: 1.5 });
  await changes(page, "#ues g", "transform", () => {});
  await page.locator("#areas path").waitFor();
  assert.deepEqual(await Promise.all(["#cells path", "#ues g", "#sessions li"].map((it) => page.locator(it).count())), [4, 7, 4]);
  await page.locator("#requests summary.bad", { hasText: "/eventNotificationUri" }).waitFor();
  await page.locator("#notifications summary.good", { hasText: "ENTERING_INTO_AREA" }).first().waitFor({ timeout: 70_000 });
  assert.ok((await page.locator("#reports path").count()) > 3);

  await page.getByLabel("Locate imsi-001010000000005").locator(".dot").click();
  await page.locator("#located-result", { hasText: "48.857100, 2.296500 ±2 m" }).waitFor();
  const command = (await page.locator("#command").textContent()).replace(/^ngmlc/, '"$NGMLC"');
  assert.match(execSync(command).toString(), /48.857100, 2.296500 ±2 m/);

  const grounds = new Set();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    grounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    await page.screenshot({ path: `${SHOTS}/map-${colorScheme}.png` });
  }
  assert.equal(grounds.size, 2);
  await page.setViewportSize({ width: 420, height: 800 });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 420));
  await page.screenshot({ path: `${SHOTS}/map-narrow.png`, fullPage: true });
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [0, null]);
  await page.getByText("The sandbox does not answer").waitFor();
});

test("it pans, zooms and locates by keyboard and by pointer, and its scale is true", async (t) => {
  const page = await open(t, (await sandbox(t)).url);
  const isToScale = async () => {
    const [west, east] = await Promise.all([0, 1].map((n) => page.locator("#masts path").nth(n).boundingBox()));
    const bar = await page.locator("#scale").boundingBox();
    const metres = ((east.x - west.x) / bar.width) * parseFloat(await page.locator("#scale").textContent());
    assert.ok(Math.abs(metres - 300.8) < 3, `the masts are ${metres} m apart`);
  };
  await page.keyboard.press("Tab");
  for (const key of ["+", "ArrowLeft", "-", "ArrowUp", "0"]) {
    await changes(page, "#masts g", "transform", () => page.keyboard.press(key));
    await isToScale();
  }
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.locator("#located-result", { hasText: "POSITIONING_DENIED" }).waitFor();
  await page.mouse.move(700, 600);
  await changes(page, "#masts g", "transform", () => page.mouse.wheel(0, -200));
  await page.mouse.down();
  await changes(page, "#masts g", "transform", () => page.mouse.move(600, 500, { steps: 3 }));
});

test("a refusal is explained down to its pointer, and a session's cells and failures are shown", async (t) => {
  const { url, root } = await sandbox(t);
  const page = await open(t, url);
  assert.equal((await post(root, { supi: UE, locationQoS: { hAccuracy: -1 } })).status, 400);
  const refusal = page.locator("#requests details", { hasText: "400 OPTIONAL_IE_INCORRECT" });
  await refusal.locator("code", { hasText: "/locationQoS/hAccuracy" }).waitFor();
  await refusal.locator("summary").press("Enter");
  await refusal.locator("pre", { hasText: "invalidParams" }).waitFor();

  const tai = { plmnId: { mcc: "001", mnc: "01" }, tac: "000002" };
  const areaEventInfo = { areaDefinition: [{ areaType: "5GS_TRACKING_AREA_IDENTITY", tai }] };
  await post(root, { supi: UE, ldrType: "LEAVING_FROM_AREA", areaEventInfo, eventNotificationUri: `${root}/nobody` });
  await page.locator("#notifications summary.bad", { hasText: "404" }).waitFor();
  await page.locator("#areas path").nth(1).waitFor({ state: "attached" });
  assert.equal(await page.locator("#areas path").count(), 2);
});

test("text from a scenario and from a peer stays text", async (t) => {
  const file = `${mkdtempSync(`${tmpdir()}/map-`)}/scenario.toml`;
  const text = JSON.stringify(MARKUP);
  const cell = '[[cell]]\nid = "000000001"\ntac = "000001"\nlat = 89.999\nlon = 180';
  writeFileSync(file, `format = 1\n${cell}\n[[ue]]\nsupi = ${text}\napp_layer_id = ${text}\nroute = [{ lat = 90, lon = 0 }]`);
  const { url, root } = await sandbox(t, "--scenario", file);
  const page = await open(t, url);
  await post(root, { gpsi: MARKUP });
  await page.locator("#requests summary", { hasText: MARKUP }).click();
  await page.locator("#ues .dot").click();
  await page.locator("#located-result", { hasText: "90.000000" }).waitFor();
  assert.equal(await page.locator("img").count(), 0);
  const command = (await page.locator("#command").textContent()).replace(/^ngmlc/, '"$NGMLC"');
  assert.ok(execSync(command).toString().startsWith(MARKUP));
});

test("other hosts and origins are refused, and readers that have stopped hold nothing up", async (t) => {
  const { url, root } = await sandbox(t);
  const ask = async (method, path, headers) => (await once(request(url + path, { method, headers, agent: false }).end(), "response"))[0];
  assert.match((await ask("GET", "", {})).headers["content-security-policy"], /default-src 'none'/);
  assert.equal((await ask("GET", "state/0", { host: "rebound.example" })).statusCode, 403);
  assert.equal((await ask("POST", "locate/0", { origin: "http://other.example" })).statusCode, 403);
  assert.deepEqual((await (await fetch(`${url}state/0`)).json()).entries, []);

  const stalled = Array.from({ length: 20 }, () => connect(new URL(url).port, "127.0.0.1").pause().on("error", () => {}));
  t.after(() => stalled.forEach((socket) => socket.destroy()));
  for (let sent = 0; sent < 200; sent++) {
    assert.equal((await post(root, { supi: UE })).status, 200);
    if (sent === 60) stalled.forEach((socket) => socket.write("GET /state/0 HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(3)));
  }
  assert.equal((await (await fetch(`${url}state/0`)).json()).entries.length, 50);
});
