@OpenApiClient(value = "fastapi.json", edition = 2)
package com.example.fastapi;

import dev.stubwright.OpenApiClient;
