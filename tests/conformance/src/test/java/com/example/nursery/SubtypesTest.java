package com.example.nursery;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.nursery.model.Bed;
import com.example.nursery.model.Bee;
import com.example.nursery.model.Bulbs;
import com.example.nursery.model.Lot;
import com.example.nursery.model.Mixed;
import com.example.nursery.model.Oak;
import com.example.nursery.model.Plant;
import com.example.nursery.model.Seeds;
import com.example.nursery.model.Stock;
import com.example.nursery.model.Tree;
import com.example.nursery.model.Visitor;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SubtypesTest {
    private static final Oak OAK = Oak.builder()
            .name("Major")
            .friend(Bee.builder().hive("east").build())
            .habitOfTree(Tree.Habit.WEEPING)
            .height(16)
            .acorns(true)
            .build();

    @Test
    void aChildStandsForItsParentsAndIsSentWhole() {
        Tree tree = OAK;
        Plant plant = tree;

        assertThat(plant.name()).isEqualTo("Major");
        assertThat(Plant.fromJson(Wire.body(Wire.CLIENT.addPlant(plant)))).isEqualTo(OAK);
    }

    @Test
    void aParentIsStillBuiltAndRead() {
        Plant fern =
                Plant.builder().name("Fern").friend(Visitor.builder().build()).build();

        assertThat(fern.toJson()).isEqualTo("{\"name\":\"Fern\",\"friend\":{}}");
        assertThat(Plant.fromJson(fern.toJson())).isInstanceOf(Plant.Base.class).isEqualTo(fern);
    }

    @Test
    void aChildThatIsChangedAsItsParentStaysTheChild() {
        Plant plant = OAK;

        Plant changed =
                plant.toBuilder().name("Minor").set("age", 900).unset("habit").build();

        assertThat(changed)
                .isInstanceOf(Oak.class)
                .isEqualTo(OAK.toBuilder()
                        .name("Minor")
                        .habit(null)
                        .unset("habit")
                        .set("age", 900)
                        .build());
    }

    @Test
    void aNarrowedPropertyKeepsItsSignatureAndGainsASecondName() {
        Bee friend = OAK.friend();
        Optional<String> habit = OAK.habit();
        long height = OAK.heightOfOak();

        assertThat(friend.hive()).contains("east");
        assertThat(habit).contains("weeping");
        assertThat(OAK.habitOfTree()).contains(Tree.Habit.WEEPING);
        assertThat(OAK.height()).contains(height).contains(16L);
    }

    @Test
    void everyLevelOfAHierarchyIsASubtype() {
        Seeds seeds = Mixed.builder().shelf("top").build();
        Lot lot = seeds;
        Stock stock = lot;

        assertThat(stock.toJson()).isEqualTo("{\"shelf\":\"top\",\"kind\":\"mixed\",\"pack\":\"mixed\"}");
        assertThat(Seeds.builder().pack("tin").build().toJson()).isEqualTo("{\"kind\":\"seeds\",\"pack\":\"tin\"}");
    }

    @Test
    void anUnknownVariantHasItsParentsMethods() {
        Stock stock = Lot.fromJson("{\"kind\":\"roots\",\"shelf\":\"top\",\"depth\":2}");

        assertThat(stock).isInstanceOf(Lot.Unknown.class);
        assertThat(stock.shelf()).contains("top");
        assertThat(stock.toBuilder().shelf("low").build().toJson())
                .isEqualTo("{\"shelf\":\"low\",\"kind\":\"roots\",\"depth\":2}");
    }

    @Test
    void aListOfAllChildrenIsTheirBase() {
        Lot lot = Wire.answering("application/json", "{\"kind\":\"bulbs\",\"count\":3}")
                .lastLot()
                .send();

        assertThat(lot).isEqualTo(Bulbs.builder().count(3).build()).isInstanceOf(Bulbs.class);
    }

    @Test
    void propertiesBesideAChoiceStayOnItsUnion() {
        Bed round = Bed.fromJson("{\"id\":\"b1\",\"form\":\"ring\",\"radius\":2}");
        Bed unknown = Bed.fromJson("7");

        assertThat(round.form()).contains("ring");
        assertThat(((Bed.Round) round).formOfRound()).contains(Bed.Round.Form.RING);
        assertThat(unknown.form()).isEmpty();
    }

    @Test
    void aUsersMapperReadsAParent() throws Exception {
        ObjectMapper mapper = new ObjectMapper();

        assertThat(mapper.readValue(mapper.writeValueAsString(OAK), Plant.class))
                .isEqualTo(OAK);
    }

    @Test
    void aBodyIsAnArgumentAndAnEmptyOneIsNotNeeded() {
        assertThat(Wire.body(Wire.CLIENT.addPlant())).isEmpty();
        assertThat(Wire.body(Wire.CLIENT.water())).isEqualTo("{}");
        assertThat(Wire.body(Wire.CLIENT.water(Map.of("litres", 2)))).isEqualTo("{\"litres\":2}");
    }
}
