// Puts the repository's owner in place of the placeholder, in every tracked file: npm run set-owner -- OWNER
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

// In two parts, or this file would change too.
const placeholder = ["your", "org"].join("-");
const biome = "node_modules/.bin/biome";

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function filesWithPlaceholder() {
  try {
    const listing = execFileSync("git", ["grep", "-lzF", placeholder], { encoding: "utf8" });
    return listing.split("\0").filter(Boolean);
  } catch (error) {
    return refuse(error.status === 1 ? "The owner has been set already." : "This needs git, and a clone.");
  }
}

const [owner = "", ...rest] = process.argv.slice(2);
if (!/^[a-z\d][\w-]{0,38}$/i.test(owner) || rest.length > 0) {
  refuse("Give the GitHub user or organisation alone, as in: npm run set-owner -- octocat");
}
if (!existsSync(biome)) refuse('Run "npm ci" first.');

const files = filesWithPlaceholder();
// As latin1, every other byte stays as it is.
for (const file of files) writeFileSync(file, readFileSync(file, "latin1").replaceAll(placeholder, owner), "latin1");
// A name of another length can move a line's break, and fail the lint.
execFileSync(biome, ["format", "--write", "--no-errors-on-unmatched", ...files], { stdio: "pipe" });
console.log(`${files.length} files now name ${owner}/nixgate. Commit them.`);
