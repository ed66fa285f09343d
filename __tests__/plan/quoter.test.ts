import { expect, test } from "vitest";
import { Quoter, withheldLine } from "../../src/plan/text/quoter.js";

const quoterWith = (...secrets: string[]) =>
  new Quoter(true, { secrets: new Map(secrets.map((value, at) => [`S${at}`, value])) } as any);

test.each([
  "//nas/share /mnt cifs user=al,pass=hunter2 0 0",
  "Server=db;Uid=al;Pwd=hunter2;",
  "ExecStart=mysql -uroot -phunter2 app",
  "CREATE USER al IDENTIFIED BY 'hunter2';",
  "url = https://hooks.slack.com/services/T0000/B0000/hunter2hunter2hunter2",
  "PrivateKey = /hunter2Zr0cC1Vn8mJ1xYkq3Yw9bS7eT5uD4fG6hJ8=",
])("%s is withheld", (line) => {
  expect(quoterWith().quote("app.conf", line)!.lines).toEqual([withheldLine]);
});

test.each(["ExecStart=", "CapabilityBoundingSet=", "PasswordAuthentication yes", "mkdir -p /srv"])(
  "%s is shown",
  (line) => {
    expect(quoterWith().quote("app.conf", line)!.lines).toEqual([line]);
  },
);

test("a secret that is one line of JSON is found before the text is laid out", () => {
  const secret = '{"account":"robot","phrase":"correct horse"}';
  expect(quoterWith(secret).quote("app.json", secret)!.lines.join()).not.toContain("horse");
});

test("a secret file is withheld wherever its text recurs", () => {
  const quoter = quoterWith();
  quoter.note("etc-db-password", "correct horse");
  const { lines } = quoter.quote("etc-json", JSON.stringify([{ target: "x", text: "correct horse" }]))!;
  expect(lines.join()).not.toContain("horse");
  expect(lines.join()).toContain("target");
});
