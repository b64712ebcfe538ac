// What depends on how the program is started. `.ci/run` runs these on the sources and the tarball.
import { assertEquals, assertMatch } from "@std/assert";
import { buildId } from "../../lib/bench/build.ts";
import { hasLauncher, shellTest } from "../support/shell.ts";

const GIB_IN_KIB = 2 ** 20;
const SEARCH = "tss solve hard.txt --time 1h --threads 1 --output best >set";
/** Deno takes over SIGUSR1 and SIGHUP after half a second. */
const RUNNING = "pid=$!; await_ test -e best; sleep 0.7";
/** The TCP sockets that the process listens on. */
const PORTS = String.raw`for inode in $(awk '$4 == "0A" { print $10 }' /proc/net/tcp*); do
  ls -l /proc/$pid/fd | grep "socket:\[$inode\]"; done`;
const END = "kill -TERM $pid; wait $pid; echo $?; tss verify hard.txt set --quiet | cut -d: -f1";

shellTest("SIGUSR1 opens no port and ends no run, also where env cannot block it", async (run) => {
  const oldEnv =
    "mkdir old; printf '#!/bin/sh\\nexit 125' >old/env; chmod +x old/env; PATH=old:$PATH";
  for (const setup of ["true", oldEnv]) {
    const { stdout, stderr } = await run(`${setup}; rm -f best; ${SEARCH} & ${RUNNING}
      kill -USR1 $pid; sleep 0.5; ${PORTS}; ${END}`);
    assertEquals(stdout, "143\nvalid\n", stderr);
  }
});

shellTest("under nohup, solve and bench outlive a hang-up", async (run) => {
  const solved = await run(`nohup ${SEARCH} & ${RUNNING}; kill -HUP $pid; sleep 0.5; ${END}`);
  assertEquals(solved.stdout, "143\nvalid\n");
  const benched = await run(`
    nohup tss bench hard.txt --results r --algorithms brkga --runs 2 --jobs 1 --time 1 >report &
    pid=$!; await_ sh -c 'ls r/*/*.json >/dev/null'; kill -HUP $pid; wait $pid
    echo $? $(ls r/* | wc -l)`);
  assertEquals(benched.stdout, "0 2\n");
});

shellTest("a ulimit under which V8 cannot start is named in one line", async (run) => {
  for (const limit of [`-v ${8 * GIB_IN_KIB}`, "-d 300000"]) {
    const { code, stderr } = await run(`ulimit ${limit}; tss solve karate.txt`);
    assertEquals(code, 3);
    assertMatch(stderr, new RegExp(`^tss: cannot start under .*ulimit ${limit}.*33 GiB.*\\n$`));
  }
}, hasLauncher);

shellTest("threads that a ulimit has no room for are refused, or not started", async (run) => {
  const { stdout, stderr } = await run(`ulimit -v ${40 * GIB_IN_KIB}
    tss solve karate.txt --threads 64 --budget 2 --iterations 1; echo $?
    tss bench karate.txt --results r --jobs 64 --runs 64 --time 1; echo $?
    ulimit -d 1600000; tss solve karate.txt --json | grep '"threads"'
    tss bench hard.txt --results r --algorithms anneal --runs 3 --iterations 2 >report; echo $?`);
  assertEquals(stdout, '2\n2\n  "threads": 1,\n0\n', stderr);
  assertMatch(stderr, /ulimit -v or -d leaves room for \d+ threads, not 64/);
});

shellTest("a record names the build by the digest of the sources", async (run) => {
  const { stdout } = await run(
    "tss bench karate.txt --results r --algorithms mdg >report; cat r/*/*.run.json",
  );
  const { build } = JSON.parse(stdout);
  assertMatch(build, /^[\da-f]{8}$/);
  assertEquals(build, buildId());
});
