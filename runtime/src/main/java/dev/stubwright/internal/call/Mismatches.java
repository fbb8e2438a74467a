package dev.stubwright.internal.call;

import dev.stubwright.DataException;
import dev.stubwright.Violation;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.validate.Validator;
import java.util.ArrayList;
import java.util.List;

/** Reports where a reply departs from its description, for callers who have asked to know. */
final class Mismatches {
    private Mismatches() {}

    static void log(Reply reply, System.Logger log) {
        if (!log.isLoggable(System.Logger.Level.DEBUG)) {
            return;
        }
        List<String> findings = new ArrayList<>();
        if (reply.operation().responseFor(reply.raw.status()) == null) {
            findings.add("has a status that is not declared");
        }
        for (ApiParameter header :
                reply.declared == null ? List.<ApiParameter>of() : reply.declared.declaredHeaders()) {
            try {
                if (reply.header(reply.declared, header.name()) == null && header.required()) {
                    findings.add("lacks the header " + header.name());
                }
            } catch (DataException e) {
                findings.add("has a header " + header.name() + " that is not of its type");
            }
        }
        reply.validate().forEach(problem -> findings.add("departs from its schema at " + problem));
        findings.forEach(finding -> log.log(System.Logger.Level.DEBUG, reply.scrub(reply.headline() + " " + finding)));
    }

    static void logItem(Reply reply, Object item, Descriptor schema, System.Logger log) {
        if (log.isLoggable(System.Logger.Level.DEBUG)) {
            for (Violation problem : Validator.ofResponse(item, schema)) {
                log.log(
                        System.Logger.Level.DEBUG,
                        reply.scrub(reply.headline() + " has an item that departs from its schema at " + problem));
            }
        }
    }

    static void reject(String subject, List<Violation> problems, Reply reply) {
        if (!problems.isEmpty()) {
            throw new DataException(
                    reply.scrub(subject + " departs from its schema: " + Validator.summary(problems)),
                    problems.get(0).pointer());
        }
    }
}
