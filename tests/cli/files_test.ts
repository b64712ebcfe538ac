import { assertEquals, assertMatch } from "@std/assert";
import { shellTest } from "../support/shell.ts";

shellTest("no output replaces an input, whatever names it", async (run) => {
  await run(`tss solve karate.txt >set; tss bench karate.txt --results r --algorithms mdg
    cp karate.txt g.txt; ln g.txt hard-link; ln -s g.txt link; ln -s r/*/*.json record.txt
    ln -s . here; cksum g.txt set record.txt >sums`);
  const commands = [
    "solve --output g.txt <g.txt",
    "solve /dev/stdin --trace link <g.txt",
    "solve g.txt --output hard-link",
    "solve link --output here/g.txt",
    "solve g.txt --trace /dev/fd/3 3>>g.txt",
    "solve /dev/fd/3 --output g.txt 3<g.txt",
    "solve g.txt >>g.txt",
    "solve g.txt --require - --output set <set",
    "solve g.txt --start set --trace set",
    "solve g.txt --start set --forbid set --output set",
    "bound --certificate g.txt <g.txt",
    "spread g.txt - --html set <set",
    "verify g.txt set >>set",
    "info <g.txt >>g.txt",
    "bench g.txt --results r --algorithms mdg >>g.txt",
    "report r --graph g.txt --output g.txt",
    "report r --output record.txt",
    "bench g.txt --results r --algorithms mdg >>record.txt",
  ];
  for (const command of commands) {
    const { stdout, stderr } = await run(
      `tss ${command}; echo $?; cksum g.txt set record.txt | cmp - sums`,
    );
    assertEquals(stdout, "2\n", command);
    assertMatch(stderr, /^tss: .* would overwrite .*\n$/);
  }
});

shellTest("no output replaces another, also before either exists", async (run) => {
  const { stdout } = await run(`ln -s new dangling; solve="tss solve karate.txt"
    $solve --output new --trace ./dangling; echo $? new*
    $solve --trace out >out; echo $?
    $solve --output log 2>log; echo $?
    $solve --output more --trace /dev/fd/3 3>more; echo $?`);
  assertEquals(stdout, "2 new*\n2\n2\n2\n");
});

shellTest("descriptors share a log, and a run carries on from its own output", async (run) => {
  const { stdout } = await run(`echo first >log; solve="tss solve karate.txt --quiet"
    $solve --output /dev/fd/3 --trace /dev/stderr >>log 2>&1 3>&1; echo $? $(grep -c -e first -e ^34 log)
    $solve --output best >/dev/null; $solve --start - --output best <best >set; cmp best set; echo $?`);
  assertEquals(stdout, "0 3\n0\n");
});

shellTest("bench does not take a pipe or its own log in the folder for a graph", async (run) => {
  const { stdout } = await run(
    "mkfifo pipe; tss bench . --results r --algorithms mdg >out.txt 2>err.txt; echo $?",
  );
  assertEquals(stdout, "0\n");
});

shellTest(
  "a replaced file keeps its mode and group, and a dangling link is followed",
  async (run) => {
    const { stdout } = await run(`umask 022; touch best; chmod 664 best; chgrp 1 best
    before=$(stat -c '%a %g' best); mkdir real; ln -s real/trace link
    tss solve karate.txt --output best --trace link >set
    test "$(stat -c '%a %g' best)" = "$before" && test -L link && cmp best set && ls -A real`);
    assertEquals(stdout, "trace\n");
  },
);

shellTest("files in /dev/shm are read and written", async (run) => {
  const { stdout } = await run(`shm=$(mktemp -d /dev/shm/tss-test.XXXXXX); cp karate.txt $shm
    tss solve $shm/karate.txt --output $shm/best >set; cmp set $shm/best; echo $?; rm -r $shm`);
  assertEquals(stdout, "0\n");
});

shellTest("no message is appended to an input", async (run) => {
  const { stdout } = await run(`cp karate.txt g; tss solve g 2>>g; echo $?
    tss solve g >>g 2>&1; echo $?; cmp g karate.txt`);
  assertMatch(stdout, /^tss: stderr goes to one of the inputs.*\n2\n2\n$/);
});

shellTest("only a descriptor that the caller opened for it is read or written", async (run) => {
  const { stdout } = await run(`echo old >kept
    tss solve karate.txt --output /dev/fd/3 3<kept; echo $? $(<kept)
    for n in 4 9 10 11; do
      tss solve karate.txt --output /dev/fd/$n; echo -n $?; tss info /dev/fd/$n; echo -n $?
    done`);
  assertEquals(stdout, "2 old\n22222222");
});
