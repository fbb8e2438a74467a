package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.Client;
import dev.stubwright.ClientBuilder;
import dev.stubwright.Credential;
import dev.stubwright.processor.api.outline.Outline;
import dev.stubwright.processor.api.outline.SecuritySchemeOutline;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.TypeRef;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The client, with its builder and its typed credentials. */
final class ClientFile {
    private final Context context;
    private final Unit unit;
    private final ClassName client;
    private final ClassName builder;
    private final TypeRef security;

    private ClientFile(Context context) {
        TypeRef type = context.plan.client();
        this.context = context;
        this.unit = context.unit(type, Set.of("Builder", "Security"), Set.of());
        this.client = unit.name(type);
        this.builder = client.nestedClass("Builder");
        this.security = type.nested("Security");
    }

    static String of(Context context) {
        ClientFile file = new ClientFile(context);
        return file.unit.finish(file.client());
    }

    private TypeSpec.Builder client() {
        Outline outline = context.plan.service().outline();
        String title = Javadoc.escape(
                (outline.title() + " " + outline.version()).replace('\n', ' ').strip());
        String javadoc = Javadoc.paragraphs(
                "A client for " + (title.isEmpty() ? "an API" : title) + ". It is immutable and thread-safe.",
                context.javadoc.block(outline.description()));
        TypeSpec.Builder type = Unit.documented(TypeSpec.classBuilder(client), javadoc)
                .addModifiers(PUBLIC, FINAL)
                .superclass(unit.name(Client.class))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PRIVATE)
                        .addParameter(builder, "builder")
                        .addCode("super($T.CATALOG, builder);\n", unit.name(context.descriptors))
                        .build())
                .addMethod(unit.method("builder", "Starts a client with the default options.", false)
                        .addModifiers(STATIC)
                        .returns(builder)
                        .addCode("return new $T(null);\n", builder)
                        .build())
                .addMethod(unit.method("toBuilder", "", false)
                        .addAnnotation(unit.name(Override.class))
                        .returns(builder)
                        .addCode("return new $T(this);\n", builder)
                        .build());
        for (ClientPlan.Group group : context.plan.groups()) {
            String sentence = context.javadoc.sentence(group.tag().description());
            type.addMethod(unit.method(group.accessor(), sentence.isEmpty() ? GroupFile.tagged(group) : sentence, false)
                    .returns(unit.name(group.type()))
                    .addCode("return new $T(this);\n", unit.name(group.type()))
                    .build());
        }
        context.plan.methods().forEach(method -> type.addMethods(StartMethods.of(method, "this", unit, context)));
        type.addType(builder());
        return context.plan.schemes().isEmpty() ? type : type.addType(security());
    }

    private TypeSpec builder() {
        TypeSpec.Builder type = TypeSpec.classBuilder(builder)
                .addJavadoc("Sets the options of every call.\n")
                .addModifiers(PUBLIC, STATIC, FINAL)
                .superclass(ParameterizedTypeName.get(unit.name(ClientBuilder.class), builder, client))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PRIVATE)
                        .addParameter(unit.type(context.plan.client().orNull()), "from")
                        .addCode("super(from);\n")
                        .build());
        if (!context.plan.schemes().isEmpty()) {
            type.addMethod(unit.method("security", "Gives the credentials, one method for each scheme.", false)
                    .returns(builder)
                    .addParameter(unit.type(Consumer.class, security), "credentials")
                    .addCode("credentials.accept(new $T(this));\nreturn this;\n", unit.name(security))
                    .build());
        }
        return type.addMethod(unit.method("build", "", false)
                        .addAnnotation(unit.name(Override.class))
                        .returns(client)
                        .addCode("return new $T(this);\n", client)
                        .build())
                .build();
    }

    private TypeSpec security() {
        TypeSpec.Builder type = TypeSpec.classBuilder(security.simpleName())
                .addJavadoc("The security schemes of this API.\n")
                .addModifiers(PUBLIC, STATIC, FINAL)
                .addField(builder, "builder", PRIVATE, FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PRIVATE)
                        .addParameter(builder, "builder")
                        .addCode("this.builder = builder;\n")
                        .build());
        ClassName credential = unit.name(Credential.class);
        for (ClientPlan.Scheme scheme : context.plan.schemes()) {
            SecuritySchemeOutline outline = scheme.outline();
            String name = Javadoc.code(outline.name());
            String prose = context.javadoc.block(outline.description());
            if ("basic".equalsIgnoreCase(outline.scheme())) {
                type.addMethod(scheme(scheme, Javadoc.paragraphs("The user name and password for " + name + ".", prose))
                        .addParameter(unit.name(String.class), "username")
                        .addParameter(unit.name(String.class), "password")
                        .addCode("return $N($T.basic(username, password));\n", scheme.name(), credential)
                        .build());
            } else {
                String secret = outline.type().equals("apiKey") ? "key" : "token";
                // A secret mostly comes from a variable of the environment, which is null if it is not set.
                CodeBlock delegation = CodeBlock.of(
                        "return this.$N($T.of($T.requireNonNull($N, $S)));\n",
                        scheme.name(),
                        credential,
                        unit.name(Objects.class),
                        secret,
                        "The " + secret + " for " + outline.name() + " is null");
                type.addMethod(scheme(scheme, Javadoc.paragraphs("The " + secret + " for " + name + ".", prose))
                        .addParameter(unit.name(String.class), secret)
                        .addCode(delegation)
                        .build());
                type.addMethod(
                        scheme(scheme, "A " + secret + " for " + name + " that is asked for before each attempt.")
                                .addParameter(unit.type(Supplier.class, TypeRef.of(String.class)), secret)
                                .addCode(delegation)
                                .build());
            }
            type.addMethod(scheme(scheme, "Any credential for " + name + ".")
                    .addParameter(credential, "credential")
                    .addCode("builder.credential($S, credential);\nreturn this;\n", outline.name())
                    .build());
        }
        return type.build();
    }

    private MethodSpec.Builder scheme(ClientPlan.Scheme scheme, String javadoc) {
        return unit.method(scheme.name(), javadoc, false).returns(unit.name(security));
    }
}
