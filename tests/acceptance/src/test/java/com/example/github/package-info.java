@OpenApiClient(value = "github.json", name = "GitHub", tags = "pulls")
package com.example.github;

import dev.stubwright.OpenApiClient;
