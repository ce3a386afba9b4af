package lts.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import lts.api.Remedy;
import lts.model.text.Remedies;
import lts.model.text.Secrets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Spells a remedy as the command that is running, with the remedy's options in place of those that they override. */
final class Rerun implements Remedies.WholeCommand {
    /** The options that would be refused beside an option, or beside an option with a certain value. */
    private static final Map<String, List<String>> CONFLICTS = Map.of(
            "alpha", List.of("h"),
            "estimator", List.of("solver", "set", "spread"),
            "estimator=lts", List.of("errors", "cluster"),
            "shape", List.of("start", "derive"));

    /** A remedy adds to the values of this option. */
    private static final String CUMULATIVE = "missing";

    /** A word that needs no quotes. Some shells expand an equals sign at the start. */
    private static final Pattern PATH_OR_FLAG = Pattern.compile("(?!=)[\\w./:,=-]+");

    private final CommandSpec command;
    private final List<String> args;

    /** Takes a command whose arguments have been parsed. */
    Rerun(@Nullable CommandSpec command) {
        this.command = Objects.requireNonNull(command);
        this.args = command.root().commandLine().getParseResult().originalArgs();
    }

    @Override
    public String apply(Remedy remedy) {
        Set<String> dropped = new HashSet<>(remedy.options().keySet());
        dropped.remove(CUMULATIVE);
        remedy.options().forEach((option, value) -> {
            dropped.addAll(CONFLICTS.getOrDefault(option, List.of()));
            dropped.addAll(CONFLICTS.getOrDefault(option + "=" + value, List.of()));
        });
        List<String> kept = new ArrayList<>(List.of(command.root().name()));
        int next = 0;
        while (next < args.size() && !args.get(next).equals("--")) {
            String name = args.get(next).split("=", 2)[0];
            OptionSpec option = name.startsWith("--") ? command.findOption(name) : null;
            int end = next
                    + (option != null && name.equals(args.get(next))
                            ? 1 + option.arity().min()
                            : 1);
            if (option == null || !dropped.contains(option.longestName().substring(2))) {
                kept.addAll(args.subList(next, end));
            }
            next = end;
        }
        Secrets secrets = new Secrets(args, List.of());
        StringJoiner line = new StringJoiner(" ");
        kept.forEach(word -> line.add(quoted(secrets.hide(word))));
        line.add(Remedies.asFlags(remedy));
        // What follows the end of the options must stay last.
        args.subList(next, args.size()).forEach(word -> line.add(quoted(secrets.hide(word))));
        return line.toString();
    }

    private static String quoted(String word) {
        return PATH_OR_FLAG.matcher(word).matches() ? word : Remedies.quoted(word);
    }
}
