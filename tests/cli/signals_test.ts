import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { shellTest } from "../support/shell.ts";

const SEARCH = "tss solve hard.txt --time 1h --threads 1 --output best >set";

shellTest(
  "SIGHUP, SIGUSR2 and SIGXCPU print the best set, and exit 128 plus the signal",
  async (run) => {
    const { stdout } = await run(`for signal in HUP USR2 XCPU; do
    rm -f best; ${SEARCH} & pid=$!; await_ test -e best; kill -$signal $pid; wait $pid
    echo $? $(tss verify hard.txt set --quiet | cut -d: -f1); done`);
    assertEquals(stdout, "129 valid\n140 valid\n152 valid\n");
  },
);

shellTest("a soft limit on processor time ends bound and bench in good order", async (run) => {
  const { stdout, stderr } = await run(`ulimit -S -t 4
    tss bound hard.txt --threshold fraction:0.7 --time 1h --certificate proof; echo $? proo?
    tss bench hard.txt --results r --algorithms mdg,brkga --time 1h; echo $?`);
  assertMatch(stdout, /^\d+\n152 proof\n152\n$/);
  assertStringIncludes(stderr, "stopped with 1 of 11 runs stored");
});

shellTest("a named pipe that nobody reads costs neither the answer nor the end", async (run) => {
  const { stdout, stderr } = await run(`mkfifo pipe
    tss solve karate.txt --quiet --output pipe >alone & alone=$!
    tss solve karate.txt --quiet --output pipe >set & pid=$!
    await_ test -s set; kill -TERM $pid; wait $pid; echo $? $(wc -l <set)
    wait $alone; echo $? $(wc -l <alone)`);
  assertEquals(stdout, "143 3\n2 3\n");
  assertMatch(stderr, /cannot write pipe: nothing opened it for reading/);
});

shellTest("a named pipe gets the set, also from a reader that comes late", async (run) => {
  const { stdout } = await run(`mkfifo pipe; tss solve karate.txt --output pipe >set &
    await_ test -s set; sleep 0.3; cmp pipe set; wait $!; echo $?`);
  assertEquals(stdout, "0\n");
});

shellTest("a stdout that is not read does not outlive SIGTERM, nor hold up a file", async (run) => {
  const { stdout } = await run(`mkfifo pipe; exec 3<>pipe
    echo p edge 100000 0 | tss solve --threshold bootstrap:1 --trace trace >pipe & pid=$!
    await_ test -s trace; kill -TERM $pid; wait $pid; echo $?`);
  assertEquals(stdout, "143\n");
});
