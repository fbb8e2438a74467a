package dev.stubwright.processor.load;

import dev.stubwright.internal.format.ParserMessages;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Node.Kind;
import java.io.Reader;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON, with the comments, trailing commas and raw tabs that edited files pick up. */
final class JsonNodeReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.DEPTH + 1)
                    .maxNumberLength(Limits.NUMBER_LENGTH)
                    .maxStringLength(Limits.BYTES / 5)
                    .build())
            .build();

    private JsonNodeReader() {}

    static LoadedFile read(Source source, Reader text, int nodeBudget) throws LoadException {
        TreeBuilder tree = new TreeBuilder(source, nodeBudget);
        Node nonFinite = null;
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (!tree.hasKey() && !token.isStructEnd()) {
                    TokenStreamLocation at = parser.currentTokenLocation();
                    tree.moveTo(at.getLineNr(), at.getColumnNr());
                }
                if (tree.isComplete()) {
                    throw tree.failure(Rule.SYNTAX, "Invalid JSON: there is more after the end of the document.");
                }
                switch (token) {
                    case START_OBJECT -> tree.open(Kind.MAPPING);
                    case START_ARRAY -> tree.open(Kind.SEQUENCE);
                    case END_OBJECT, END_ARRAY -> tree.close();
                    case PROPERTY_NAME -> tree.key(parser.currentName());
                    case VALUE_STRING -> tree.scalar(Kind.STRING, parser.getString(), false);
                    default -> {
                        Node scalar = tree.scalar(YamlScalars.kindOf(parser.getString()), parser.getString(), false);
                        nonFinite = nonFinite == null && token.isNumeric() && parser.isNaN() ? scalar : nonFinite;
                    }
                }
            }
            return nonFinite == null
                    ? tree.finish()
                    : tree.finish()
                            .with(new LoadException(
                                    Rule.INVALID_VALUE,
                                    nonFinite,
                                    "JSON has no number " + nonFinite.text()
                                            + "; here and further on, such a word is read as a string."));
        } catch (StreamConstraintsException e) {
            throw tree.failure(Rule.LIMIT_EXCEEDED, ParserMessages.plain(e.getOriginalMessage()) + ".");
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            String message = "Invalid JSON: " + ParserMessages.plain(e.getOriginalMessage()) + ".";
            throw at == null
                    ? tree.failure(Rule.SYNTAX, message)
                    : new LoadException(Rule.SYNTAX, source.at(at.getLineNr(), at.getColumnNr()), message);
        }
    }
}
