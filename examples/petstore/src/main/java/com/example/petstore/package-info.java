@OpenApiClient("petstore.yaml")
package com.example.petstore;

import dev.stubwright.OpenApiClient;
