// Runs someone's program once, within limits, and leaves nothing of it running.
import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

const MOST_OUTPUT_BYTES = 1_000_000;
/** So much of the end of its standard error is kept, since that is where a crash is explained. */
const KEPT_ERROR_LETTERS = 1000;
/** Elsewhere the program leads a process group, so that whatever it starts can be ended with it. */
const HAS_GROUPS = process.platform !== "win32";
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const START_FAULTS: Record<string, string> = {
  ENOENT: "there is no such program",
  EACCES: "it is not a program that you may run",
};

export interface ProgramError {
  kind: "start" | "crash" | "timeout" | "outputLimit";
  message: string;
  /** The end of what it wrote to standard error. */
  stderr: string;
}

export interface Outcome {
  output: string;
  error: ProgramError | undefined;
}

export async function runProgram(
  [program = "", ...args]: string[],
  input: string,
  seconds: number,
): Promise<Outcome> {
  const child = spawn(program, args, { detached: HAS_GROUPS });
  const chunks: Buffer[] = [];
  let size = 0;
  let stderr = "";
  let fault: Omit<ProgramError, "stderr"> | undefined;

  function kill(): void {
    try {
      if (child.pid) process.kill(HAS_GROUPS ? -child.pid : child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  }
  function stop(kind: ProgramError["kind"], message: string): void {
    fault ??= { kind, message };
    kill();
    child.stdout.destroy();
    child.stderr.destroy();
  }
  // Ctrl+C does not reach another group by itself.
  function interrupt(signal: NodeJS.Signals): void {
    kill();
    process.kill(process.pid, signal);
  }

  for (const signal of INTERRUPTS) process.once(signal, interrupt);
  const timer = setTimeout(
    () =>
      stop(
        "timeout",
        `The program did not finish within the limit of ${seconds} s, and was ended.`,
      ),
    seconds * 1000,
  );
  child.on("error", ({ code = "", message }: NodeJS.ErrnoException) =>
    stop("start", `“${program}” could not be started: ${START_FAULTS[code] ?? message}.`),
  );
  child.on("exit", (status, signal) => {
    const cause = signal ? `signal ${signal}` : `exit status ${status}`;
    if (status !== 0) fault ??= { kind: "crash", message: `The program failed with ${cause}.` };
    // Anything that it started would hold its output open.
    if (HAS_GROUPS) kill();
  });
  child.stdout.on("data", (chunk: Buffer) => {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_OUTPUT_BYTES)
      stop("outputLimit", "The program printed more than the limit of 1 MB, and was ended.");
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(-KEPT_ERROR_LETTERS);
  });
  // A program that ends without reading its input closes the pipe. Its output will show that.
  child.stdin.on("error", () => {}).end(input);

  await new Promise((resolve) => child.on("close", resolve));
  clearTimeout(timer);
  for (const signal of INTERRUPTS) process.off(signal, interrupt);
  const printable = stripVTControlCharacters(stderr)
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .trimEnd();
  return {
    output: Buffer.concat(chunks).toString(),
    error: fault && { ...fault, stderr: printable },
  };
}
