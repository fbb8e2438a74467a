@OpenApiClient("notes.yaml")
package com.example.notes;

import dev.stubwright.OpenApiClient;
