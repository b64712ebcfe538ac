import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { canMount, hasLauncher, isBuilt, shellTest } from "../support/shell.ts";

const GIB_IN_KIB = 2 ** 20;

/** A job's step with 5 GB in a job with 2 GB, of which others hold 1 GB and the page cache 0.5. */
const CGROUPS = {
  v1: `echo 4:memory:/job/step/task >membership; top=/sys/fs/cgroup/memory
    limit=memory.limit_in_bytes none=9223372036854771712 usage=memory.usage_in_bytes
    cache=total_inactive_file`,
  v2: `echo 0::/job/step/task >membership; top=/sys/fs/cgroup
    limit=memory.max none=max usage=memory.current cache=inactive_file`,
};

for (const [version, setup] of Object.entries(CGROUPS)) {
  shellTest(`the tightest cgroup on the way up is obeyed, in ${version}`, async (run, folder) => {
    Deno.writeTextFileSync(
      `${folder}/job`,
      `${setup}; mount -t tmpfs none /sys/fs/cgroup; mount --bind membership /proc/$$/cgroup
      mkdir -p $top/job/step/task; echo $none >$top/job/step/task/$limit
      echo 5000000000 >$top/job/step/$limit; echo 2000000000 >$top/job/$limit
      echo 1500000000 >$top/job/$usage; echo $cache 500000000 >$top/job/memory.stat
      exec tss info`,
    );
    const { code, stderr } = await run("echo p edge 60000000 0 | unshare -rm bash -e job");
    assertEquals(code, 2, stderr);
    assertMatch(stderr, /not enough memory: .*, and 1\.0 GB is available\n$/);
  }, canMount);
}

shellTest("it needs no home and no passwd entry", async (run) => {
  const { stdout } = await run(`: >empty; unshare -rm sh -c 'mount --bind empty /etc/passwd
    exec unshare --map-user=54321 env -i PATH="$PATH" tss solve karate.txt' | wc -l`);
  assertEquals(stdout, "3\n");
}, () => isBuilt() && canMount());

shellTest(
  "it writes nothing but its outputs, so a low limit on files does no harm",
  async (run) => {
    const { stdout } = await run(`mkdir home; ulimit -f 100; unset DENO_DIR XDG_CACHE_HOME
    HOME=$PWD/home TMPDIR=$PWD/home tss solve karate.txt --output best | wc -l; ls -A home`);
    assertEquals(stdout, "3\n");
  },
  isBuilt,
);

shellTest("an output beyond the limit on files is an error that loses nothing", async (run) => {
  const { stdout, stderr } = await run(`mkdir out; echo old >out/best; ulimit -f 100
    echo p edge 50000 0 | tss solve --threshold bootstrap:1 --output out/best | wc -l
    echo \${PIPESTATUS[1]} $(ls -A out) $(<out/best)`);
  assertEquals(stdout, "50000\n2 best old\n");
  assertStringIncludes(stderr, "cannot write out/best: file too large");
}, isBuilt);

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

shellTest("on a terminal, the runtime adds nothing to the output", async (run) => {
  const { stdout } = await run("script -qc 'tss --version' /dev/null");
  assertMatch(stdout, /^tss \S+\r\n$/);
}, isBuilt);
