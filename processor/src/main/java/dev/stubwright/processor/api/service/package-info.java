/** The operations of an outline joined to the schemas that their values are written and read by. */
@NullMarked
package dev.stubwright.processor.api.service;

import org.jspecify.annotations.NullMarked;
