import { fieldOf, readSystemFile } from "./system_files.ts";

/** Where each version of cgroups keeps its memory controller, and what it calls the figures. */
const VERSIONS = [
  {
    membership: /^0::(.*)$/m,
    mount: "/sys/fs/cgroup",
    limits: ["memory.max", "memory.high"],
    usage: "memory.current",
    reclaimable: ["active_file", "inactive_file", "slab_reclaimable"],
  },
  {
    membership: /^\d+:(?:[^:\n]*,)?memory(?:,[^:\n]*)?:(.*)$/m,
    mount: "/sys/fs/cgroup/memory",
    limits: ["memory.limit_in_bytes"],
    usage: "memory.usage_in_bytes",
    reclaimable: ["total_active_file", "total_inactive_file"],
  },
] as const;

type Version = typeof VERSIONS[number];

/** A group's limit, less what its members hold and cannot give back, which is at least `ownBytes`. */
function roomIn(folder: string, version: Version, ownBytes: number): number {
  const figure = (file: string): number => parseInt(readSystemFile(`${folder}/${file}`));
  const limit = Math.min(...version.limits.map(figure).filter(Number.isFinite));
  if (limit === Infinity) return Infinity;
  const statistics = readSystemFile(`${folder}/memory.stat`);
  const cached = version.reclaimable
    .reduce((sum, name) => sum + Number(fieldOf(statistics, name) ?? 0), 0);
  return limit - Math.max(ownBytes, figure(version.usage) - cached || 0);
}

/**
 * The bytes that the tightest cgroup leaves to a process that holds `ownBytes`. Every level up to
 * the root counts: Slurm limits the job and the step, and puts the process in a group below both.
 */
export function cgroupRoom(ownBytes: number): number {
  const memberships = readSystemFile("/proc/self/cgroup");
  // Without every permission, Deno tells only the limit of the process's own group.
  let room = (process.constrainedMemory() || Infinity) - ownBytes;
  for (const version of VERSIONS) {
    const names = version.membership.exec(memberships)?.[1].split("/").filter(Boolean);
    for (let depth = 0; names && depth <= names.length; depth++) {
      const folder = [version.mount, ...names.slice(0, depth)].join("/");
      room = Math.min(room, roomIn(folder, version, ownBytes));
    }
  }
  return room;
}
