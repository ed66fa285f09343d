import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, inject, onTestFinished } from "vitest";
import type { Report } from "../../src/report/report.js";
import { removeTree } from "../../src/system/files/temporary.js";
import { overlaid, replaced, withoutNixAccounts } from "./system-folders.js";
import { newest, node24, type Toolchain } from "./toolchains.js";

export const actionFolder = join(inject("runFolder"), "action");
export const systemBin = join(inject("runFolder"), "system-bin");
export const isRoot = process.getuid!() === 0;

/** A file that starts with `#!` is made executable. */
export type Files = Record<string, string | Buffer | { link: string }>;

export interface MachineOptions {
  /** The Nix and ShellCheck on the PATH: the newest by default, or null for a machine with neither. */
  toolchain?: Toolchain | null;
  /** Programs to take off the PATH, such as xz or sudo. */
  without?: string[];
  /** More lines for the machine's own nix.conf. */
  nixConf?: string;
  /** More fstab lines. Targets are below `root`. */
  mounts?: (root: string) => string[];
  /**
   * As Docker runs one: its own processes, /etc and /root, few capabilities, no namespaces, and a nix.conf that says
   * nothing of the sandbox or of build users. It needs the tests to run as root.
   */
  container?: boolean;
  /** Outlives the test that made it: call `remove` yourself. */
  shared?: boolean;
}

export interface CommandOptions {
  /** Added to the machine's environment. Undefined removes a variable. */
  env?: Record<string, string | undefined>;
  cwd?: string;
  input?: string;
  /** Runs as this user and group, which needs the tests to run as root. */
  uid?: number;
}

export interface Result {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface Running<Ending extends Result = Result> {
  /** The command itself, so that a signal reaches it alone, as the runner's does. */
  child: ChildProcess;
  done: Promise<Ending>;
  /** Resolves once either stream has shown `text`. */
  shows(text: string): Promise<void>;
}

/** Loopback only: no substituter and no registry. Fixtures build with the machine's programs, so no sandbox either. */
const offline = "substituters =\nflake-registry =\n";
const nixConf = `${offline}sandbox = false\nbuild-users-group =\n`;

/** A test may skip work that users cannot. A benchmark must not. */
function speedVariables(): Record<string, string> {
  const isBenchmark = expect.getState().testPath?.endsWith(".bench.ts");
  if (!isBenchmark) return { NODE_COMPILE_CACHE: join(inject("runFolder"), "compiled") };
  if (!process.env.NIXGATE_TEST_AS_USUAL) throw new Error("Run benchmarks as `npm run bench`, which uses a real disk.");
  // Undoes scripts/bind-lazily.js.
  return { LD_BIND_NOW: "1" };
}

/** Those that Docker leaves root. */
const containerCapabilities =
  "chown dac_override fowner fsetid kill setgid setuid setpcap net_bind_service net_raw sys_chroot mknod audit_write setfcap";

/**
 * A computer with a private /nix, home and workspace, on which all else is the host's, and read-only. The root is a plain
 * folder, so a test can read `machine.root + "/nix/store"` from outside.
 */
export class Machine {
  readonly folder = fs.realpathSync(fs.mkdtempSync(join(inject("runFolder"), "machine-")));
  readonly root = join(this.folder, "root");
  readonly home = join(this.folder, "home");
  readonly temp = join(this.folder, "tmp");
  readonly workspace = join(this.folder, "workspace");
  /** First on the PATH, for a test's own programs. */
  readonly bin = join(this.folder, "bin");
  readonly env: Record<string, string | undefined>;
  private readonly isContainer: boolean;

  constructor(options: MachineOptions = {}) {
    const { toolchain = newest, without = [], nixConf: moreConf = "", mounts, container = false, shared } = options;
    this.isContainer = container;
    fs.chmodSync(this.folder, 0o755);
    for (const folder of [this.home, this.temp, this.workspace, this.bin]) fs.mkdirSync(folder);
    this.layOutRoot(toolchain, [...this.privateMounts(), ...(mounts?.(this.root) ?? [])]);
    this.write({ "etc-nix/nix.conf": (container ? offline : nixConf) + moreConf }, this.folder);
    this.env = {
      PATH: [this.bin, toolchain?.bin, this.systemBinWithout(without)].filter(Boolean).join(":"),
      HOME: this.home,
      TMPDIR: this.temp,
      USER: "root",
      LANG: "C.UTF-8",
      NIX_CONF_DIR: join(this.folder, "etc-nix"),
      GIT_CONFIG_NOSYSTEM: "1",
      ...speedVariables(),
    };
    if (!shared) onTestFinished(() => this.remove());
  }

  /** The product may add build users, which must never reach the host. */
  private privateMounts(): string[] {
    const { root } = this;
    if (this.isContainer) return [overlaid(root, "/etc"), replaced(root, "/root"), `proc ${root}/proc proc`];
    return ["/etc/passwd", "/etc/group"].map((file) => {
      const copy = join(this.folder, basename(file));
      fs.writeFileSync(copy, withoutNixAccounts(file));
      return `${copy} ${root}${file} none bind`;
    });
  }

  private layOutRoot(toolchain: Toolchain | null, moreMounts: string[]): void {
    const mounts = [`${this.root} ${this.root} none bind`];
    const bind = (path: string) => {
      fs.mkdirSync(this.root + path, { recursive: true });
      mounts.push(`${path} ${this.root}${path} none rbind`);
    };
    fs.mkdirSync(this.root, { recursive: true });
    for (const entry of fs.readdirSync("/", { withFileTypes: true })) {
      const path = `/${entry.name}`;
      if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(path), this.root + path);
      else if (entry.isDirectory() && !["/nix", "/lost+found"].includes(path)) bind(path);
    }
    if (toolchain) fs.mkdirSync(join(this.root, "nix/var/nix"), { recursive: true });
    for (const path of toolchain?.storePaths ?? []) if (fs.statSync(path).isDirectory()) bind(path);
    mounts.push(...moreMounts);
    if (this.isContainer) {
      fs.mkdirSync(join(this.root, ".container"));
      mounts.push(`${this.root} ${this.root}/.container none rbind`);
    }
    fs.writeFileSync(join(this.folder, "fstab"), `${mounts.join("\n")}\n`);
  }

  private systemBinWithout(names: string[]): string {
    if (names.length === 0) return systemBin;
    const folder = join(this.folder, "system-bin");
    execFileSync("cp", ["-a", systemBin, folder]);
    for (const name of names) fs.rmSync(join(folder, name), { force: true });
    return folder;
  }

  write(files: Files, folder = this.workspace): this {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name);
      fs.mkdirSync(dirname(path), { recursive: true });
      if (typeof content === "object" && "link" in content) fs.symlinkSync(content.link, path);
      else fs.writeFileSync(path, content, { mode: content.slice(0, 2).toString() === "#!" ? 0o755 : 0o644 });
    }
    return this;
  }

  read(name: string): string {
    return fs.readFileSync(join(this.workspace, name), "utf8");
  }

  git(args: string[], cwd = this.workspace): string {
    const settings = ["user.name=test", "user.email=test@example.invalid", "maintenance.auto=false"];
    return execFileSync(join(systemBin, "git"), [...settings.flatMap((line) => ["-c", line]), ...args], {
      cwd,
      env: this.env,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  }

  /** Writes the files and commits everything, in a new repository if need be. */
  commit(files: Files = {}, folder = this.workspace): this {
    this.write(files, folder);
    if (!fs.existsSync(join(folder, ".git"))) this.git(["init", "--initial-branch=main"], folder);
    this.git(["add", "--all"], folder);
    this.git(["commit", "--allow-empty", "--message=test"], folder);
    return this;
  }

  start(command: string[], { env, cwd = this.workspace, input, uid }: CommandOptions = {}): Running {
    // After a build Nix kills every process of its build user, which must not reach another test's.
    const processes = this.isContainer ? ["--pid", "--fork", "--kill-child"] : [];
    const namespace = ["--mount", ...processes, ...(isRoot ? [] : ["--map-root-user"])];
    const enter = [join(systemBin, "bash"), "--norc", join(import.meta.dirname, "enter.bash"), this.folder, systemBin];
    const become = uid ? [join(systemBin, "setpriv"), `--reuid=${uid}`, `--regid=${uid}`, "--clear-groups"] : [];
    // Whoever is root only for the mounts could not do what Nix and tar expect of root, so they become themselves again.
    const own = [`--map-user=${process.getuid!()}`, `--map-group=${process.getgid!()}`];
    const back = isRoot ? [] : [join(systemBin, "unshare"), ...own];
    const confine = this.isContainer ? this.confinement(cwd) : [];
    const child = spawn(
      join(systemBin, "unshare"),
      [...namespace, ...enter, ...back, ...confine, ...become, ...command],
      {
        cwd,
        env: { ...this.env, ...env },
      },
    );
    child.stdin.on("error", () => {}).end(input);
    return watch(child);
  }

  /** Docker denies user namespaces with seccomp. Here a chroot has the kernel deny them, with the same error. */
  private confinement(cwd: string): string[] {
    const kept = containerCapabilities.split(" ").map((name) => `+${name}`);
    const unshare = [join(systemBin, "unshare"), "--root=/.container", `--wd=${cwd}`];
    return [...unshare, join(systemBin, "setpriv"), `--bounding-set=-all,${kept}`, "--inh-caps=-all"];
  }

  run(command: string[], options?: CommandOptions): Promise<Result> {
    return this.start(command, options).done;
  }

  /** Runs Nix with flakes on. */
  nix(args: string[], options?: CommandOptions): Promise<Result> {
    return this.run(["nix", "--extra-experimental-features", "nix-command flakes", ...args], options);
  }

  /** Runs one of the bundled commands. */
  command(name: "nixgate" | "nixsh" | "nixshl" | "sbash", args: string[], options?: CommandOptions): Promise<Result> {
    return this.run([node24, join(actionFolder, "dist", `${name}.js`), ...args], options);
  }

  /** Runs `nixgate --json`. */
  async gate(args: string[] = [], options?: CommandOptions): Promise<Result & { report: Report }> {
    const result = await this.command("nixgate", ["--json", ...args], options);
    if (!result.stdout) throw new Error(`nixgate gave no report, and exited with ${result.code}:\n${result.stderr}`);
    return { ...result, report: JSON.parse(result.stdout) };
  }

  remove(): void {
    removeTree(this.folder);
  }
}

function watch(child: ChildProcess): Running {
  const seen = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream]!.setEncoding("utf8").on("data", (text) => {
      seen[stream] += text;
      child.emit("output");
    });
  }
  const done = new Promise<Result>((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ code, signal, ...seen }));
  });
  const shows = (text: string) =>
    new Promise<void>((resolve, reject) => {
      const look = () => (seen.stdout.includes(text) || seen.stderr.includes(text)) && resolve();
      look();
      child.on("output", look);
      done.then(() => reject(new Error(`It ended without showing "${text}":\n${seen.stdout}${seen.stderr}`)));
    });
  return { child, done, shows };
}
