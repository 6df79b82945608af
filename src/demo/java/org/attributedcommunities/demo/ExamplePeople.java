package org.attributedcommunities.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Invents the people in test-data/: four school classes, two clubs that cut across them, and in each class one person
 * far from its age. Run it to write the files again.
 */
public final class ExamplePeople {
    private static final List<String> FIRST_NAMES =
            List.of("Ada", "Bo", "Cleo", "Dev", "Eli", "Fay", "Gus", "Hana", "Ivo", "Juno", "Kai", "Lena");
    private static final List<String> LAST_NAMES =
            List.of("Alder", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Larch", "Maple", "Oak", "Rowan");
    private static final List<String> SCHOOLS = List.of("Northgate", "Riverside", "Hillcrest", "Lakeview");
    private static final List<String> TOPICS = List.of("sailing", "jazz", "gardens", "cinema");
    private static final List<String> CITIES = List.of("Oslo", "Lisbon", "Tallinn");
    private static final List<String> PASTIMES =
            List.of("cooking", "running", "drawing", "spanish", "guitar", "baking");
    private static final int[] CLASS_ENDS = {36, 68, 96, 120};

    private final SplittableRandom random = new SplittableRandom(11);
    private final Map<String, List<Integer>> circles = new LinkedHashMap<>();

    private ExamplePeople() {
        SCHOOLS.forEach(school -> circles.put(
                school,
                everyone()
                        .filter(person -> SCHOOLS.get(classOf(person)).equals(school))
                        .toList()));
        circles.put("Climbers", everyone().filter(person -> person % 6 == 2).toList());
        circles.put("Coders", everyone().filter(person -> person % 8 == 5).toList());
    }

    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, String> file : files().entrySet()) {
            Files.writeString(Path.of("test-data", file.getKey()), file.getValue());
        }
    }

    /** The content of each file, by name. */
    public static Map<String, String> files() {
        ExamplePeople example = new ExamplePeople();
        return Map.of(
                "people.csv",
                        "id,name,school,age,city,skills,bio,circles\n"
                                + everyone().map(example::person).collect(Collectors.joining()),
                "knows.csv", example.friendships(),
                "attended.csv", example.attendance());
    }

    private static Stream<Integer> everyone() {
        return IntStream.range(0, CLASS_ENDS[3]).boxed();
    }

    private static int classOf(int person) {
        return (int) Arrays.stream(CLASS_ENDS).filter(end -> end <= person).count();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String person(int person) {
        int year = classOf(person);
        int age = person == CLASS_ENDS[year] - 2 ? 71 + year : 24 + 10 * year + random.nextInt(3);
        List<String> own = circles.keySet().stream()
                .filter(circle -> circles.get(circle).contains(person))
                .toList();
        Set<String> skills = new TreeSet<>(List.of(pick(PASTIMES)));
        if (own.contains("Climbers")) {
            skills.addAll(person % 4 == 0 ? List.of("climbing", "first-aid") : List.of("climbing"));
        }
        if (own.contains("Coders")) {
            skills.addAll(person % 3 == 0 ? List.of("java") : List.of("java", "cypher"));
        }
        String bio = "Talks about " + TOPICS.get(random.nextInt(10) < 9 ? year : random.nextInt(4)) + " and "
                + pick(List.of("food", "travel", "books", "weather", "football"));
        return String.join(
                        ",",
                        "p" + person,
                        FIRST_NAMES.get(person % 12) + " " + LAST_NAMES.get(person / 12),
                        SCHOOLS.get(year),
                        String.valueOf(age),
                        pick(CITIES),
                        String.join(";", skills),
                        bio,
                        String.join(";", own))
                + "\n";
    }

    private String friendships() {
        StringBuilder csv = new StringBuilder("source,target\n");
        everyone()
                .forEach(person -> everyone().filter(other -> other > person).forEach(other -> {
                    double chance = circles.values().stream()
                            .filter(members -> members.contains(person) && members.contains(other))
                            .mapToDouble(members -> members.size() > 20 ? 0.45 : 0.55)
                            .max()
                            .orElse(0.003);
                    csv.append(random.nextDouble() < chance ? "p" + person + ",p" + other + "\n" : "");
                }));
        return csv.toString();
    }

    private String attendance() {
        StringBuilder csv = new StringBuilder("person,event\n");
        circles.forEach((circle, members) -> IntStream.rangeClosed(1, 5)
                .forEach(meeting -> members.forEach(person -> csv.append(
                        random.nextDouble() < 0.6 ? "p" + person + "," + circle + " meeting " + meeting + "\n" : ""))));
        return csv.toString();
    }
}
