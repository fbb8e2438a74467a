/** The client that DocsTest compiles the Kubernetes recipe against. */
@OpenApiClient(value = "kubernetes.yaml", edition = 2, tags = "core_v1")
package com.example.kubernetes;

import dev.stubwright.OpenApiClient;
