package dev.stubwright.internal.call;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.Violation;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.decode.GenerousBodies;
import dev.stubwright.internal.decode.ReadBody;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.internal.format.Statuses;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.validate.Validator;
import java.util.ArrayList;
import java.util.List;

/** Finds where a reply departs from its description, and tells callers who have asked to know. */
public final class Mismatches {
    private Mismatches() {}

    /** Every departure of the body. One that cannot be read is a departure too. */
    public static List<Violation> of(Reply reply) {
        try {
            return ofReadable(reply);
        } catch (DataException e) {
            return List.of(new Violation(e.pointer(), String.valueOf(e.getMessage())));
        }
    }

    private static List<Violation> ofReadable(Reply reply) {
        BodyMatch match = reply.match;
        if (reply.isUndeclared() || reply.exchange.wanted == Wanted.STREAM || match.isUndeclaredEventStream()) {
            Reply success = reply.isUndeclared() ? reply.asSuccess() : null;
            return success == null ? List.of() : ofReadable(success);
        }
        if (reply.isEmpty()) {
            return mayBeEmpty(reply) ? List.of() : List.of(new Violation("", "has no body"));
        }
        ApiContent by = reply.matched();
        Descriptor error = FailedReplies.hiddenSchema(reply);
        if (error != null) {
            return Validator.ofResponse(requireNonNull(reply.anyJson()), error);
        }
        if (match.isPassedOn()) {
            return match.relabelled()
                    ? List.of(new Violation("", GenerousBodies.mislabelled(match.textType(), by)))
                    : List.of();
        }
        ReadBody body = reply.read(by);
        List<Violation> found = new ArrayList<>(Validator.ofResponse(body.tree(), by.schema));
        if (body.departure() != null) {
            found.add(0, new Violation("", body.departure()));
        }
        return List.copyOf(found);
    }

    private static boolean mayBeEmpty(Reply reply) {
        ApiContent wanted = reply.preferred();
        return wanted.isBinary()
                || wanted.isStream()
                || wanted.isPlainText()
                || !reply.isSuccess()
                || Statuses.isBodiless(
                        reply.operation().method(),
                        requireNonNull(reply.declared).status())
                || reply.operation().result == SendResult.OPTIONAL;
    }

    static void reject(Reply reply) {
        List<Violation> problems = ofReadable(reply);
        if (!problems.isEmpty()) {
            reply.raw.close();
        }
        reject(reply.headline(), problems, reply);
    }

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
        of(reply).forEach(problem -> findings.add("departs from its schema at " + problem));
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
