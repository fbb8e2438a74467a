package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.OperationOutline;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds in an {@code operationId} the name that the server's author gave a method. */
final class OperationIds {
    /** NestJS and LoopBack put the class first. */
    private static final Pattern OF_CONTROLLER = Pattern.compile("(\\w+?)Controller[_.]([A-Za-z]\\w*)");

    /** Springfox adds the HTTP method, and both it and springdoc count the methods of one name. */
    private static final Pattern COUNTED = Pattern.compile(
            "([a-z][A-Za-z0-9]*?)(?:Using(?:GET|PUT|POST|DELETE|PATCH|HEAD|OPTIONS|TRACE))?(?:_[1-9]\\d?)?");

    private static final Pattern HTTP_METHOD = Pattern.compile("_(?:get|put|post|delete|patch|head|options|trace)$");
    private static final Pattern NO_WORD_PART = Pattern.compile("\\W", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern GROUP_VERSION = Pattern.compile("[A-Za-z]+_v\\d+(?:(?:alpha|beta)\\d*)?");

    /** A method's name, and that of its class if the id has it. */
    record Authored(String owner, String name) {}

    private OperationIds() {}

    static Authored authored(OperationOutline operation) {
        String id = operation.id();
        // FastAPI adds the path and a method, which for a route with several is any one of them.
        Matcher method = HTTP_METHOD.matcher(id);
        if (method.find()) {
            String path = NO_WORD_PART.matcher(operation.path()).replaceAll("_");
            int end = method.start() - path.length();
            if (end > 0 && id.startsWith(path, end)) {
                return new Authored("", id.substring(0, end));
            }
        }
        Matcher owned = OF_CONTROLLER.matcher(id);
        if (owned.matches()) {
            return new Authored(owned.group(1), owned.group(2));
        }
        Matcher counted = COUNTED.matcher(id);
        return new Authored("", counted.matches() ? counted.group(1) : id);
    }

    /** {@code pulls/list} under the tag {@code pulls} is {@code list}. */
    static String withoutLeadingTag(String id, String tag) {
        String wanted = Words.letters(tag);
        for (int i = 1; i < id.length() - 1 && !wanted.isEmpty(); i++) {
            if ("/._".indexOf(id.charAt(i)) >= 0
                    && Words.letters(id.substring(0, i)).equals(wanted)) {
                return Words.letters(id.substring(i)).isEmpty() ? id : id.substring(i + 1);
            }
        }
        return id;
    }

    /** Kubernetes repeats the tag after the verb: {@code listCoreV1Node} under {@code core_v1} is {@code listNode}. */
    static String withoutGroupVersion(String id, String tag) {
        if (!GROUP_VERSION.matcher(tag).matches()) {
            return id;
        }
        String group = Words.suffix(tag);
        int start = id.indexOf(group);
        int end = start + group.length();
        boolean whole = start > 0 && (end == id.length() || Character.isUpperCase(id.charAt(end)));
        return whole ? id.substring(0, start) + id.substring(end) : id;
    }
}
