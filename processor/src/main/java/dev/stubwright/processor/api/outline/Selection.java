package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** The annotation's {@code tags} and {@code operations}: an operation is selected if either names it. */
record Selection(List<String> tags, List<String> operations) {
    boolean filters() {
        return !tags.isEmpty() || !operations.isEmpty();
    }

    List<Endpoint> of(List<Endpoint> endpoints) {
        return filters() ? endpoints.stream().filter(this::includes).toList() : endpoints;
    }

    private boolean includes(Endpoint endpoint) {
        return endpoint.tags().stream().anyMatch(tags::contains)
                || operations.stream().anyMatch(name -> names(name, endpoint));
    }

    private static boolean names(String name, Endpoint endpoint) {
        int space = name.indexOf(' ');
        return (!name.isEmpty() && name.equals(endpoint.id()))
                || (space > 0
                        && name.substring(0, space).equalsIgnoreCase(endpoint.method())
                        && name.substring(space).strip().equals(endpoint.path()));
    }

    void reportUnknownNames(List<Endpoint> all, Diagnostics diagnostics) {
        for (String tag : tags) {
            List<String> known = all.stream()
                    .flatMap(endpoint -> endpoint.tags().stream())
                    .distinct()
                    .toList();
            if (!known.contains(tag)) {
                diagnostics.report(
                        Rule.INVALID_OPTION,
                        "No operation has the tag '" + tag + "'." + Spelling.nearestHint(tag, known));
            }
        }
        for (String name : operations) {
            if (all.stream().noneMatch(endpoint -> names(name, endpoint))) {
                List<String> known = all.stream()
                        .flatMap(endpoint -> Stream.of(endpoint.id(), endpoint.signature()))
                        .filter(candidate -> !candidate.isEmpty())
                        .toList();
                diagnostics.report(
                        Rule.INVALID_OPTION,
                        "There is no operation '" + name + "'." + Spelling.nearestHint(name, known));
            }
        }
    }
}
