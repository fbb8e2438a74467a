/**
 * The Maven plugin. It has no Java API; a build names its goals:
 *
 * <pre>{@code
 * <plugin>
 *   <groupId>dev.stubwright</groupId>
 *   <artifactId>stubwright-maven-plugin</artifactId>
 *   <executions>
 *     <execution><goals><goal>generate</goal></goals></execution>
 *   </executions>
 * </plugin>
 * }</pre>
 */
@NullMarked
package dev.stubwright.maven;

import org.jspecify.annotations.NullMarked;
