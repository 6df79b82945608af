package org.attributedcommunities.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A finished run of another program, in a folder of its own under target/. */
record Program(Path folder, double seconds) {
    static final String LOG = "log";

    /** Writes the input files, by name, and times the command alone. */
    static Program run(Map<String, List<String>> files, List<String> command) {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "peer");
            for (Map.Entry<String, List<String>> file : files.entrySet()) {
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            long start = System.nanoTime();
            int status = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve(LOG).toFile())
                    .start()
                    .waitFor();
            if (status != 0) {
                throw new IllegalStateException(command.get(0) + " failed: see " + folder.resolve(LOG));
            }
            return new Program(folder, (System.nanoTime() - start) / 1e9);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        } catch (InterruptedException cause) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(cause);
        }
    }

    String read(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
