@OpenApiClient(value = "petstore.yaml", edition = 2)
package com.example.petstore;

import dev.stubwright.OpenApiClient;
