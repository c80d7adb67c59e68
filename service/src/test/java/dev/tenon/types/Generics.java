package dev.tenon.types;

import dev.tenon.engine.AssignabilityRequest.TypePair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Random generic declarations that mention each other, with arguments that grow, shrink or stay. Each has a twin that
 * differs in a few leaves, so that pairs of them must be compared deeply.
 */
record Generics(List<String> declarations, List<TypePair> pairs) {
    private static final int COUNT = 3;
    private static final Pattern NAME = Pattern.compile("\\b([AB])(\\d)\\b");
    private static final List<String> LEAVES = List.of("string", "number", "'a'", "T", "T", "T");
    private static final List<String> ARGUMENTS = List.of("T", "T", "T[]", "[T, T]", "Promise<T>", "string");
    private static final List<String> COUNTERS = List.of("N", "[...N, 0]", "[...N, 0]");
    private static final List<String> PLACES = List.of("%s", "%s", "%s[]", "() => %s", "(x: %s) => void");

    static Generics of(long seed) {
        Random random = new Random(seed);
        List<String> declarations = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            StringBuilder members = new StringBuilder("{ ");
            for (int member = random.nextInt(2); member >= 0; member--) {
                String use =
                        "#%d<%s, %s>".formatted(random.nextInt(COUNT), pick(random, ARGUMENTS), pick(random, COUNTERS));
                members.append("m").append(member).append(": ");
                members.append(pick(random, PLACES).formatted(use)).append("; ");
            }
            if (random.nextBoolean())
                members.append("own: ").append(pick(random, PLACES).formatted("@"));
            String body = members + " }";
            String head = "#" + i + "<T, N extends 0[]>";
            String declaration = random.nextBoolean()
                    ? "interface " + head + " " + body
                    : "type %s = N['length'] extends %d ? @ : %s;".formatted(head, 3 + random.nextInt(4), body);
            String leaf = pick(random, LEAVES);
            declarations.add(declaration.replace("#", "A").replace("@", leaf));
            declarations.add(
                    declaration.replace("#", "B").replace("@", random.nextInt(3) == 0 ? pick(random, LEAVES) : leaf));
        }
        List<TypePair> pairs = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            String use = "#%d<@, [%s]>".formatted(random.nextInt(COUNT), "0, ".repeat(random.nextInt(4)));
            pairs.add(new TypePair(
                    use.replace("#", "A").replace("@", pick(random, LEAVES.subList(0, 3))),
                    use.replace("#", random.nextInt(3) == 0 ? "A" : "B")
                            .replace("@", pick(random, LEAVES.subList(0, 3)))));
        }
        return new Generics(declarations, pairs);
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String source() {
        return String.join("\n", declarations);
    }

    /** The same declarations in another order, under names that sort the other way. */
    Generics disguised(long seed) {
        List<String> shuffled = declarations.stream().map(Generics::renamed).collect(Collectors.toList());
        Collections.shuffle(shuffled, new Random(seed));
        return new Generics(
                shuffled,
                pairs.stream()
                        .map(pair -> new TypePair(renamed(pair.source()), renamed(pair.target())))
                        .toList());
    }

    private static String renamed(String text) {
        return NAME.matcher(text)
                .replaceAll(name -> (name.group(1).equals("A") ? "Z" : "Y") + (9 - Integer.parseInt(name.group(2))));
    }
}
