package org.attributedcommunities.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the benchmark in a JVM that also has OpenGDS on its class path. */
public final class Launcher {
    /** The flags of Neo4j's own neo4j.conf that bear on speed. Without the first, a call would wait for each page of heap that it is the first to use. */
    private static final List<String> SERVER_FLAGS = List.of(
            "-XX:+AlwaysPreTouch",
            "-XX:+UseG1GC",
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:+TrustFinalNonStaticFields");

    private Launcher() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String heap = System.getProperty("heap", "12g");
        // A server's heap has a fixed size too. Otherwise each forced collection would shrink it.
        List<String> command = new ArrayList<>(List.of(java(), "-Xms" + heap, "-Xmx" + heap));
        command.addAll(SERVER_FLAGS);
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> !argument.startsWith("-Xmx"))
                .forEach(command::add);
        command.addAll(List.of(
                "-cp",
                // The packaged jar stands before the classes that it was made from.
                System.getProperty("plugin.jar") + File.pathSeparator + System.getProperty("java.class.path")
                        + File.pathSeparator + Benchmark.GDS + File.separator + "*",
                Benchmark.class.getName()));
        System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }
}
