/** XML bodies, by the XML Object. */
@NullMarked
package dev.stubwright.internal.xml;

import org.jspecify.annotations.NullMarked;
