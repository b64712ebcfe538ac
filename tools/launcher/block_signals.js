// `env --block-signal=SIGNALS PROGRAM [ARGUMENTS]` for systems whose env lacks that, such as RHEL 8.
const [signals, ...command] = Deno.args;
const isLinux = Deno.build.os === "linux";
const NUMBERS = { HUP: 1, USR1: isLinux ? 10 : 30 };
const SIG_BLOCK = isLinux ? 0 : 1;

const { symbols: libc } = Deno.dlopen(isLinux ? "libc.so.6" : "libSystem.dylib", {
  sigaddset: { parameters: ["buffer", "i32"], result: "i32" },
  sigprocmask: { parameters: ["i32", "buffer", "pointer"], result: "i32" },
  execvp: { parameters: ["buffer", "buffer"], result: "i32" },
});

const mask = new Uint8Array(128);
for (const name of signals.split(",")) libc.sigaddset(mask, NUMBERS[name]);
const words = command.map((word) => new TextEncoder().encode(`${word}\0`));
const addresses = words.map((word) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(word)));
if (libc.sigprocmask(SIG_BLOCK, mask, null) === 0) {
  libc.execvp(words[0], BigUint64Array.of(...addresses, 0n));
}
console.error(`tss: cannot start ${command[0]}`);
Deno.exit(3);
