package dev.stubwright.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.internal.decode.FormReader;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Scalars;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a multipart body that is in memory into a tree. */
final class PartReader {
    private static final Pattern NAME = Pattern.compile("(?i)[; ]name=\"([^\"]*)\"");
    private static final Pattern FILENAME = Pattern.compile("(?i)filename=\"([^\"]*)\"");
    private static final Pattern TYPE = Pattern.compile("(?im)^Content-Type: *(.*)$");

    private PartReader() {}

    static Object read(byte[] bytes, MediaType type, Descriptor schema) {
        // Latin-1 keeps each byte as one character.
        String[] parts = ("\r\n" + new String(bytes, ISO_8859_1))
                .split(Pattern.quote("\r\n--" + type.parameter("boundary")), -1);
        boolean list = schema.type() == Schema.Type.ARRAY;
        List<Object> items = new ArrayList<>();
        Map<String, List<Object>> named = new LinkedHashMap<>();
        for (int i = 1; i < parts.length - 1; i++) {
            int gap = parts[i].indexOf("\r\n\r\n");
            if (gap < 0) {
                throw Place.ROOT.fault("A part has no end to its headers");
            }
            String head = new String(parts[i].substring(0, gap).getBytes(ISO_8859_1), UTF_8);
            String name = Objects.toString(found(NAME, head), "");
            Descriptor member = list ? schema.shape().item(items.size()) : FormReader.memberOf(schema, name);
            Descriptor each =
                    !list && member.type() == Schema.Type.ARRAY ? member.shape().item() : member;
            Object value = part(head, parts[i].substring(gap + 4).getBytes(ISO_8859_1), each);
            (list ? items : named.computeIfAbsent(name, unused -> new ArrayList<>())).add(value);
        }
        Map<String, Object> members = new LinkedHashMap<>();
        named.forEach((name, values) -> {
            boolean many =
                    values.size() > 1 || FormReader.memberOf(schema, name).type() == Schema.Type.ARRAY;
            members.put(name, many ? JsonArray.untyped(values) : values.get(0));
        });
        return list ? JsonArray.untyped(items) : JsonObject.untyped(members);
    }

    private static Object part(String head, byte[] bytes, Descriptor schema) {
        MediaType type = MediaType.of(Objects.toString(found(TYPE, head), "text/plain"));
        String filename = found(FILENAME, head);
        if (filename != null) {
            return Payload.of(bytes).withFilename(filename).withContentType(type.text());
        }
        if (type.isMultipart()) {
            return read(bytes, type, schema);
        }
        return type.holdsJson() ? JsonReader.DEFAULT.read(bytes, schema) : Scalars.parse(type.decode(bytes), schema);
    }

    private static @Nullable String found(Pattern pattern, String head) {
        Matcher match = pattern.matcher(head);
        return match.find() ? match.group(1) : null;
    }
}
