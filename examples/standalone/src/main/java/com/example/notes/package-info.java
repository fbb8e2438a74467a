@OpenApiClient(value = "notes.yaml", edition = 2)
package com.example.notes;

import dev.stubwright.OpenApiClient;
