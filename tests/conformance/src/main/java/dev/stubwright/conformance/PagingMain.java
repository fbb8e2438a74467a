package dev.stubwright.conformance;

import dev.stubwright.Client;
import dev.stubwright.description.Operation;
import dev.stubwright.document.Document;
import dev.stubwright.document.DocumentClient;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiPaging;
import dev.stubwright.internal.format.PagingWay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts the operations whose paging is recognised in a list of descriptions, and prints a seeded sample of them. */
public final class PagingMain {
    private static final int SAMPLE = 50;

    private PagingMain() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("Usage: scripts/paging LIST");
            System.exit(2);
        }
        Map<PagingWay, Integer> counts = new EnumMap<>(PagingWay.class);
        List<String> recognised = new ArrayList<>();
        int operations = 0;
        for (String file : Files.readAllLines(Path.of(args[0]))) {
            try (Client client =
                    DocumentClient.builder(Document.read(Path.of(file))).build()) {
                for (Operation operation : client.description().operations()) {
                    operations++;
                    ApiPaging paging = ((ApiOperation) operation).paging;
                    if (paging.way != PagingWay.LINK || paging.items != null) {
                        counts.merge(paging.way, 1, Integer::sum);
                    }
                    if (paging.way != PagingWay.LINK) {
                        recognised.add(
                                file + "\t" + operation.method() + " " + operation.path() + "\t" + describe(paging));
                    }
                }
            }
        }
        System.out.println(recognised.size() + " of " + operations + " operations page by their bodies: " + counts);
        Collections.shuffle(recognised, new Random(1));
        recognised.stream().limit(SAMPLE).forEach(System.out::println);
    }

    private static String describe(ApiPaging paging) {
        return paging.way.spelling + " "
                + Stream.of(
                                paging.parameter,
                                String.join("/", paging.within),
                                paging.items,
                                paging.next,
                                paging.more,
                                paging.last,
                                paging.total,
                                paging.count,
                                paging.pages)
                        .filter(part -> part != null && !part.isEmpty())
                        .collect(Collectors.joining(" "));
    }
}
