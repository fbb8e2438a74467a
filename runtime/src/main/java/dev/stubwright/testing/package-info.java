/**
 * A stand-in for the server, for the tests of code that uses a client.
 *
 * <pre>{@code
 * FakeServer server = new FakeServer().reply("showPetById", 200, Pet.builder().id(7).name("Rex").build());
 * PetstoreClient pets = PetstoreClient.builder().transport(server).build();
 *
 * Pet rex = pets.pets().showPetById(7).send();
 * List<ReceivedCall> received = server.calls("showPetById");
 * }</pre>
 */
@NullMarked
package dev.stubwright.testing;

import org.jspecify.annotations.NullMarked;
