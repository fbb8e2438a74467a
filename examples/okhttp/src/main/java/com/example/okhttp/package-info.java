/** A transport on OkHttp, to copy into a project that already uses it. */
@NullMarked
package com.example.okhttp;

import org.jspecify.annotations.NullMarked;
