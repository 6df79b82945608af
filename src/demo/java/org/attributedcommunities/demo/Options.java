package org.attributedcommunities.demo;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.demo.csv.BadInput;
import org.attributedcommunities.demo.csv.Numerals;

/** The -D flags of the demo. Maven passes each one, empty if the user gave none. */
record Options(
        Optional<Path> nodes,
        Optional<Path> relationships,
        Optional<Charset> charset,
        Optional<Numerals> numerals,
        String method,
        String config,
        Path report,
        boolean serve,
        int boltPort,
        Optional<Integer> httpPort) {
    private static final List<String> METHODS = List.of("cesna", "lict", "focusco", "acm");

    static Options fromSystemProperties() {
        if (flag("relationships").isEmpty()) {
            Stream.of("nodes", "charset", "decimal", "method", "config")
                    .filter(name -> flag(name).isPresent())
                    .findFirst()
                    .ifPresent(name -> {
                        throw new BadInput("-D" + name + " is for your own files. Add -Drelationships=FILE.");
                    });
        }
        return new Options(
                path("nodes"),
                path("relationships"),
                flag("charset").map(Options::charset),
                choice("decimal", List.of("comma", "point"))
                        .map(mark -> mark.equals("comma") ? Numerals.COMMA : Numerals.POINT),
                choice("method", METHODS).orElse(METHODS.get(0)),
                flag("config").orElse("{}"),
                reportFile(),
                Boolean.getBoolean("serve"),
                port("port").orElse(7687),
                port("httpPort"));
    }

    private static Optional<String> flag(String name) {
        return Optional.ofNullable(System.getProperty(name)).filter(value -> !value.isBlank());
    }

    /** Shells leave a tilde alone after an equals sign. */
    private static Optional<Path> path(String name) {
        try {
            return flag(name)
                    .map(path -> path.startsWith("~/")
                            ? Path.of(System.getProperty("user.home"), path.substring(2))
                            : Path.of(path));
        } catch (InvalidPathException unusable) {
            throw new BadInput("-D" + name + " is no path that Java can open here (" + unusable.getReason()
                    + "). Give the file a plainer name.");
        }
    }

    private static Path reportFile() {
        Path file = path("report").orElse(Path.of("target", "report.html"));
        if (!file.toString().matches("(?is).*\\.html?")
                || Files.isDirectory(file)
                || !Files.isDirectory(file.toAbsolutePath().getParent())) {
            throw new BadInput("-Dreport is " + file + ". Name a file that ends in .html, in a folder that exists.");
        }
        return file;
    }

    private static Optional<String> choice(String name, List<String> known) {
        return flag(name)
                .map(value -> Names.lookUp(value, known.stream(), word -> word)
                        .orElseThrow(
                                () -> new BadInput("-D" + name + " is '" + value + "'. Pass one of " + known + ".")));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadInput(
                    "-Dcharset is '" + name + "', which Java does not know. Pass a name such as windows-1250.");
        }
    }

    private static Optional<Integer> port(String name) {
        return flag(name).map(value -> {
            if (!value.matches("\\d{1,5}") || Integer.parseInt(value) > 65_535) {
                throw new BadInput("-D" + name + " is '" + value + "'. Pass the number of a port.");
            }
            return Integer.valueOf(value);
        });
    }
}
