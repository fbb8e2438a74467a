package dev.stubwright.processor.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.processor.Edition;
import dev.stubwright.processor.Plans;
import dev.stubwright.processor.document.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingTest {
    @TempDir
    Path folder;

    /** Each row has operations as "tag id METHOD path", then their methods in each edition, and edition 2's stems. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pets listPets get /pets                    | pets.listPets | pets.listPets | ListPets
            pulls pulls/list get /pulls                | pulls.list | pulls.list | PullsList
            - read_seed_seeds__seed_id__get get /seeds/{seed_id} | readSeedSeedsSeedIdGet | readSeed | ReadSeed
            - ping_ping_post get /ping                 | pingPingPost | ping | Ping
            - seeds_get get /seeds                     | seedsGet | seedsGet | SeedsGet
            a read_a_get get /a; b read_b_get get /b   | a.readAGet b.readBGet | a.read b.read | ARead BRead
            - read_a_get get /a; - read_b_get get /b   | readAGet readBGet | readAGet readBGet | ReadAGet ReadBGet
            kites KitesController_findOne get /kites   | kites.kitesControllerFindOne | kites.findOne | KitesFindOne
            - OxController_a get /a; - BeeController_a get /b | oxControllerA beeControllerA | oxA beeA | OxA BeeA
            delivery-controller get_1 get /d           | deliveryController.get1 | delivery.get | DeliveryGet
            van-rest-controller listUsingGET_2 get /v  | vanRestController.listUsingGET2 | van.list | VanList
            v-controller a get /a; v-controller a_1 get /b | vController.a vController.a1 | v.a v.a1 | VA VA1
            van a get /a; van-controller b get /b      | van.a vanController.b | van.a vanController.b | A VanB
            - sha_256 get /sha                         | sha256 | sha256 | Sha256
            core_v1 listCoreV1Node get /nodes          | coreV1.listCoreV1Node | coreV1.listNode | ListCoreV1Node
            core_v1 getCoreV1beta get /x               | coreV1.getCoreV1beta | coreV1.getCoreV1beta | GetCoreV1beta
            Users - get /admin/{realm}/users/{id}      | users.getAdminByRealmUsersById | users.getById | UsersGetById
            User - put /users/{id}/reset               | user.putUsersByIdReset | user.putReset | UserPutReset
            Keys - get /admin/{realm}/certs            | keys.getAdminByRealmCerts | keys.getCerts | KeysGetCerts
            - - get /api/v1/pets/{id}/toys             | getApiV1PetsByIdToys | getPetsToys | GetPetsToys
            r - get /a/r; r - get /b/r                 | r.getAR r.getBR | r.getAR r.getBR | RGetAR RGetBR
            r - get /a/{x}/r; r - get /b/{y}/r        | r.getAByXR r.getBByYR | r.getAR r.getBR | RGetAR RGetBR
            r - get /r/x; r - get /r/{id}/x            | r.getRX r.getRByIdX | r.getRX r.getByIdX | RGetRX RGetByIdX
            """)
    void operations(String operations, String first, String second, String stems) {
        List<String> paths = new ArrayList<>();
        for (String operation : operations.split("; ")) {
            String[] words = operation.split(" ");
            paths.add("'%s': {%s: {tags: [%s], %s responses: {}}}"
                    .formatted(
                            words[3],
                            words[2],
                            words[0].equals("-") ? "" : words[0],
                            words[1].equals("-") ? "" : "operationId: " + words[1] + ","));
        }
        for (int order = 0; order < 2; order++) {
            String body = "paths: {" + String.join(", ", paths) + "}";
            ClientPlan plan = Plans.of(new Sample(folder), Edition.SECOND, body);
            assertThat(methods(Plans.of(new Sample(folder), Edition.FIRST, body)))
                    .containsExactlyInAnyOrder(first.split(" "));
            assertThat(methods(plan)).containsExactlyInAnyOrder(second.split(" "));
            assertThat(plan.operations().stream()
                            .map(each -> each.request().simpleName().replace("Request", "")))
                    .containsExactlyInAnyOrder(stems.split(" "));
            Collections.reverse(paths);
        }
    }

    private static List<String> methods(ClientPlan plan) {
        List<String> names = new ArrayList<>();
        plan.methods().forEach(method -> names.add(method.name()));
        plan.groups()
                .forEach(group -> group.methods().forEach(method -> names.add(group.accessor() + "." + method.name())));
        return names;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            io.k8s.api.core.v1.Pod           | IoK8sApiCoreV1Pod | Pod
            a.v1.Job a.v2.Job                | AV1Job AV2Job | V1Job V2Job
            core.v1.Event events.v1.Event    | CoreV1Event EventsV1Event | CoreV1Event EventsV1Event
            Pet shop.Pet                     | Pet ShopPet | Pet ShopPet
            issuing.card Book.jsonld         | IssuingCard BookJsonld | IssuingCard BookJsonld
            microsoft.graph.user shop.Pet.v2 | MicrosoftGraphUser ShopPetV2 | User PetV2
            Acme.Shop.Models.Pet             | AcmeShopModelsPet | Pet
            app__models__Item                | AppModelsItem | Item
            etcdserverpbPut v1Pod ipv4Range  | EtcdserverpbPut V1Pod Ipv4Range | Put Pod Ipv4Range
            meta.v1.List                     | MetaV1List | V1List
            """)
    void components(String written, String first, String second) {
        String schemas = Stream.of(written.split(" "))
                .map(name -> name + ": {properties: {a: {}}}")
                .collect(Collectors.joining(", "));
        assertThat(types(Plans.ofSchemas(new Sample(folder), Edition.FIRST, schemas)))
                .containsExactly(first.split(" "));
        assertThat(types(Plans.ofSchemas(new Sample(folder), Edition.SECOND, schemas)))
                .containsExactly(second.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {title: Receipt, properties: {a: {}}}                      | GetFileOk | Receipt
            {title: paid receipt, properties: {a: {}}}                 | GetFileOk | PaidReceipt
            {title: All, items: {title: Receipt, properties: {a: {}}}} | GetFileOkItem | Receipt
            {title: Response Get File Files Get, properties: {a: {}}}  | GetFileOk | GetFileOk
            {title: inline_response_200, properties: {a: {}}}          | GetFileOk | GetFileOk
            {title: The Root Schema, properties: {a: {}}}              | GetFileOk | GetFileOk
            {title: Gives the file., properties: {a: {}}}              | GetFileOk | GetFileOk
            {title: Pet, properties: {b: {}}}                          | GetFileOk | GetFileOk
            {properties: {a: {title: Receipt, enum: [x, y]}}}          | GetFileOk GetFileOk.A | GetFileOk GetFileOk.A
            """)
    void inlineSchemas(String schema, String first, String second) {
        String body = """
                paths: {/f: {get: {operationId: getFile, responses: {200: {content: {application/json: {schema: %s}}}}}}}
                components: {schemas: {Pet: {properties: {a: {}}}}}
                """.formatted(schema);
        assertThat(types(Plans.of(new Sample(folder), Edition.FIRST, body)))
                .containsExactly(("Pet " + first).split(" "));
        assertThat(types(Plans.of(new Sample(folder), Edition.SECOND, body)))
                .containsExactly(("Pet " + second).split(" "));
    }

    @Test
    void aFormThatFastApiNamedIsCalledAfterItsOperation() {
        ClientPlan plan = Plans.of(new Sample(folder), Edition.SECOND, """
                paths: {/token: {post: {operationId: login_token_post, responses: {}}}}
                components: {schemas: {Body_login_token_post: {properties: {a: {}}}}}
                """);
        assertThat(types(plan)).containsExactly("LoginBody");
    }

    @Test
    void longNamesAreCutToEightyCharactersAndStayApart() {
        String stem = "Long".repeat(30);
        ClientPlan plan = Plans.ofSchemas(
                new Sample(folder), Edition.SECOND, "%sA: {enum: [a, b]}, %<sB: {enum: [c, d]}".formatted(stem));
        assertThat(types(plan)).hasSize(2).doesNotHaveDuplicates().allMatch(name -> name.length() == 80);
    }

    private static List<String> types(ClientPlan plan) {
        return plan.models().stream().map(model -> Plans.spell(model.type())).toList();
    }
}
