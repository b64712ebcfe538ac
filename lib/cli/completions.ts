// Scripts that let a shell complete commands, options and their values.
import { shellWord } from "../base/text.ts";
import type { Command, Flag } from "./command.ts";
import { optionsOf } from "./help.ts";

/** What may follow: one of some words or a list of them with commas, a file, a folder, or anything. */
type Offer = { words: readonly string[]; isList?: boolean } | "file" | "folder" | "anything";

function valueOffer({ choices, value }: Omit<Flag<unknown>, "parse">): Offer {
  if (choices) return { words: choices, isList: value?.includes(",") };
  return value === "FILE" ? "file" : value === "DIR" ? "folder" : "anything";
}

function operandOffer({ choices, operands }: Command): Offer {
  if (choices) return { words: choices };
  if (operands.length === 0) return "anything";
  return operands[0].startsWith("DIR") ? "folder" : "file";
}

function bashOffer(offer: Offer): string {
  if (offer === "anything") return "return";
  if (typeof offer !== "string") return `words='${offer.words.join(" ")}'`;
  return `compopt -o ${offer === "file" ? "default" : "dirnames"}; return`;
}

function bash(commands: readonly Command[]): string {
  const cases = commands.flatMap((command) => {
    const { name } = command, options = optionsOf(command);
    const offers = Map.groupBy(
      options.filter(({ value }) => value),
      (option) => bashOffer(valueOffer(option)),
    );
    return [
      ...[...offers].map(([offer, some]) =>
        `${some.map((option) => `'${name} --${option.name} '*`).join(" | ")}) ${offer} ;;`
      ),
      `'${name} '*' -'*) words='${options.map((option) => `--${option.name}`).join(" ")}' ;;`,
      `'${name} '*) ${bashOffer(operandOffer(command))} ;;`,
    ];
  });
  return `_tss() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD - 1]} words=
  # Bash cuts --option=value into three words.
  [[ $current == = ]] && current=
  [[ $previous == = ]] && previous=\${COMP_WORDS[COMP_CWORD - 2]}
  if ((COMP_CWORD == 1)); then
    words='${commands.map(({ name }) => name).join(" ")} --help --version'
  else
    case "\${COMP_WORDS[1]} $previous $current" in
      ${cases.join("\n      ")}
    esac
  fi
  local item=\${current##*,}
  COMPREPLY=($(compgen -P "\${current%"$item"}" -W "$words" -- "$item"))
}
complete -F _tss tss
`;
}

function zshOffer(offer: Offer): string {
  if (typeof offer === "string") {
    return { file: "_files", folder: "_files -/", anything: " " }[offer];
  }
  const words = offer.words.join(" ");
  return offer.isList ? `_sequence compadd - ${words}` : `(${words})`;
}

function zsh(commands: readonly Command[]): string {
  const cases = commands.map((command) => {
    const options = optionsOf(command).map((option) => {
      const { name, value, help, join } = option, about = `[${help.replace(/[[\]\\:]/g, "\\$&")}]`;
      return value
        ? `${join ? "*" : ""}--${name}=${about}:${value}:${zshOffer(valueOffer(option))}`
        : `--${name}${about}`;
    });
    const operands = command.operands.length > 0
      ? [`*:${command.operands.join(" ")}:${zshOffer(operandOffer(command))}`]
      : [];
    return `    ${command.name}) _arguments -S \\\n      ${
      [...options, ...operands].map(shellWord).join(" \\\n      ")
    } ;;`;
  });
  return `#compdef tss
_tss() {
  if ((CURRENT == 2)); then
    local -a subcommands=(
      ${commands.map(({ name, summary }) => shellWord(`${name}:${summary}`)).join("\n      ")}
    )
    _describe command subcommands
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
${cases.join("\n")}
  esac
}
# It may be loaded from a folder of fpath, or be sourced.
if [[ $funcstack[1] == _tss ]]; then _tss "$@"; else compdef _tss tss; fi
`;
}

function fishOffer(offer: Offer): string {
  if (typeof offer !== "string") {
    const words = offer.words.join(" ");
    return ` -f -a '${offer.isList ? `(__tss_list ${words})` : words}'`;
  }
  return { file: " -F", folder: " -f -a '(__fish_complete_directories)'", anything: " -f" }[offer];
}

function fish(commands: readonly Command[]): string {
  const lines = commands.flatMap((command) => {
    const within = `-n '__tss_in ${command.name}'`;
    return [
      `-n __fish_use_subcommand -f -a ${command.name} -d ${shellWord(command.summary)}`,
      within + fishOffer(operandOffer(command)),
      ...optionsOf(command).map((option) =>
        `${within} -l ${option.name}${
          option.value ? ` -r${fishOffer(valueOffer(option))}` : ""
        } -d ${shellWord(option.help)}`
      ),
    ];
  });
  return `function __tss_in
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end
function __tss_list
    set -l earlier (commandline -ct | string replace -ar '^--[^=]*=|[^,]*$' '')
    string join \\n -- "$earlier"$argv
end
${lines.map((line) => `complete -c tss ${line}\n`).join("")}`;
}

/** The script for each shell. */
export const COMPLETIONS = { bash, zsh, fish };
