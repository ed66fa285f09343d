import { randomBytes } from "node:crypto";
import { connect } from "node:net";
import { GateError } from "../../system/errors.js";
import { toolEnvironment } from "../../system/processes/environment.js";
import { describeExit } from "../../system/processes/process.js";
import { readLines } from "../../system/text/lines.js";
import { startProgram } from "../service/program.js";
import { runnerProcess } from "./job-end.js";
import { loopback } from "./substituter.js";

export interface Server {
  readonly pid: number;
  readonly port: number;
  readonly secret: string;
}

export interface ServerSetup {
  /** Holds the entry. */
  readonly folder: string;
  readonly jobFolder: string;
  readonly searchPath: string | undefined;
}

/** What bin/cacheserver.ts reads on its standard input. */
export interface ServerOrder extends ServerSetup, Omit<Server, "pid"> {
  readonly runner: number;
  readonly token: string;
}

const startMs = 30_000;
const stopMs = 3000;
const mostRestarts = 3;

/** Starts the process through which Nix reads the cache, at the address of `dead` if given. It outlives this step. */
export async function startServer(setup: ServerSetup, dead?: Server): Promise<Server> {
  const [secret, token] = [dead?.secret ?? randomBytes(12).toString("hex"), process.env.ACTIONS_RUNTIME_TOKEN ?? ""];
  const order: ServerOrder = { ...setup, port: dead?.port ?? 0, secret, runner: runnerProcess(), token };
  const { child, exited, stop } = startProgram("cacheserver", order, setup.folder, toolEnvironment());
  child.stdin?.end();
  const deadline = setTimeout(() => stop("SIGKILL"), startMs);
  const port = await new Promise<number>((listening, fail) => {
    child.stdout?.on("data", readLines((line) => /^\d+$/.test(line) && listening(Number(line))).write);
    exited.then((exit) => fail(new GateError(`its server ${describeExit(exit)}`)), fail);
  }).finally(() => clearTimeout(deadline));
  return { pid: child.pid ?? 0, port, secret };
}

/** Until this step ends, replaces a server that dies. A running Nix tries again for some seconds, and then finds it. */
export function keepRunning(
  setup: ServerSetup,
  server: Server,
  onRestart: (server: Server) => void,
  restarts = 0,
): void {
  const restart = async (): Promise<void> => {
    const next = await startServer(setup, server);
    onRestart(next);
    keepRunning(setup, next, onRestart, restarts + 1);
  };
  const connection = connect(server.port, loopback).resume().unref();
  connection.on("error", () => {}).on("close", () => restarts < mostRestarts && restart().catch(() => {}));
}

/** Resolves once it has ended, with false if it had died before. */
export function stopServer({ pid, port, secret }: Server): Promise<boolean> {
  return new Promise((done) => {
    // By now its id could be another process's, so it is asked. Only one that listens and hangs is killed.
    const socket = connect(port, loopback).setTimeout(stopMs).resume();
    let wasRunning = false;
    socket.on("connect", () => {
      wasRunning = true;
      socket.write(`GET /${secret}/stop HTTP/1.0\r\n\r\n`);
    });
    socket.on("timeout", () => {
      socket.destroy();
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It has just ended.
      }
    });
    socket.on("error", () => {}).on("close", () => done(wasRunning));
  });
}
