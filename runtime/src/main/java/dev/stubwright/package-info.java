/**
 * The annotation, and the types that every generated client shares. Put {@link dev.stubwright.OpenApiClient} on a
 * package, compile, and call the client that appears there:
 *
 * <pre>{@code
 * try (PetstoreClient pets = PetstoreClient.builder().timeout(Duration.ofSeconds(20)).build()) {
 *     Pet rex = pets.pets().showPetById(7).send();
 * } catch (ApiException e) {
 *     System.out.println(e.status() + " " + e.text());
 * }
 * }</pre>
 *
 * <p>{@link dev.stubwright.Options} has a client's settings, and {@link dev.stubwright.Request} the ways to send a call.
 */
@NullMarked
package dev.stubwright;

import org.jspecify.annotations.NullMarked;
