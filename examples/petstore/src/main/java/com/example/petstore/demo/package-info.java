/** A program that uses the generated client, and a server for it to call. */
@NullMarked
package com.example.petstore.demo;

import org.jspecify.annotations.NullMarked;
