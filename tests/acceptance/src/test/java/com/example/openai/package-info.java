@OpenApiClient(
        value = "shared/openai/openapi.yaml",
        name = "OpenAi",
        operations = {"createChatCompletion", "createFile"},
        ignore = "wrong-type-value")
package com.example.openai;

import dev.stubwright.OpenApiClient;
