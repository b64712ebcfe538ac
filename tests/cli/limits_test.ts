import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { canMount, isBuilt, shellTest } from "../support/shell.ts";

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

shellTest("on a terminal, the runtime adds nothing to the output", async (run) => {
  const { stdout } = await run("script -qc 'tss --version' /dev/null");
  assertMatch(stdout, /^tss \S+\r\n$/);
}, isBuilt);
