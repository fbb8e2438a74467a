package dev.stubwright.processor.emit;

import dev.stubwright.processor.java.OperationPlan;
import dev.stubwright.processor.java.OperationPlan.Setter;
import dev.stubwright.processor.java.TypeRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A long description that many parameters repeat is written out once; the others have its start and a link. */
final class SharedProse {
    private static final int MANY = 4;
    private static final int WORTH_A_LINK = 80;

    private record Use(TypeRef request, String setter) {}

    private final Javadoc javadoc;
    private final Map<String, Use> homes = new HashMap<>();

    SharedProse(List<OperationPlan> operations, Javadoc javadoc) {
        this.javadoc = javadoc;
        Map<String, List<Use>> uses = new HashMap<>();
        for (OperationPlan operation : operations) {
            for (Setter setter : operation.setters()) {
                uses.computeIfAbsent(setter.parameter().outline().description(), unused -> new ArrayList<>())
                        .add(new Use(operation.request(), setter.name()));
            }
        }
        uses.forEach((text, same) -> {
            if (same.size() >= MANY) {
                homes.put(
                        text,
                        Collections.min(
                                same,
                                Comparator.comparingInt((Use use) ->
                                                use.request.simpleName().length())
                                        .thenComparing(use -> use.request.simpleName())));
            }
        });
    }

    String of(OperationPlan operation, Setter setter, Unit unit) {
        String text = setter.parameter().outline().description();
        String whole = javadoc.block(text);
        Use home = homes.get(text);
        if (home == null || home.request.equals(operation.request())) {
            return whole;
        }
        String start = javadoc.sentence(text);
        return whole.length() - start.length() < WORTH_A_LINK
                ? whole
                : start + " {@link " + unit.name(home.request) + "#" + home.setter + " More}";
    }
}
