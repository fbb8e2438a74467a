"""A server as FastAPI's tutorial would have it written, with nothing added for the sake of its description."""

import json
from datetime import date, datetime, time, timedelta
from enum import Enum
from typing import Literal, Optional, Union
from uuid import UUID, uuid4

from fastapi import Depends, FastAPI, Form, HTTPException, Query, Response, UploadFile
from fastapi.responses import StreamingResponse
from fastapi.security import OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, Field

app = FastAPI(title="Garden")
oauth2_scheme = OAuth2PasswordBearer(tokenUrl="token")


class Season(str, Enum):
    spring = "spring"
    autumn = "autumn"


class SeedIn(BaseModel):
    name: str = Field(min_length=2)
    season: Season = Season.spring
    note: Optional[str] = None
    sown: Optional[datetime] = None
    ripe: Optional[date] = None
    watered_at: Optional[time] = None
    sprouts_after: Optional[timedelta] = None


class Seed(SeedIn):
    id: int
    batch: UUID


class SeedPatch(BaseModel):
    name: Optional[str] = None
    note: Optional[str] = None


class SeedPage(BaseModel):
    items: list[Seed]
    total: int


class Bed(BaseModel):
    kind: Literal["bed"]
    length: float


class Pot(BaseModel):
    kind: Literal["pot"]
    litres: int


class Planting(BaseModel):
    place: Union[Bed, Pot] = Field(discriminator="kind")


class Token(BaseModel):
    access_token: str
    token_type: str


seeds = {
    number: Seed(id=number, batch=uuid4(), name=name, sown=datetime(2026, 3, 1, 8, 15))
    for number, name in enumerate(["Kale", "Beet", "Leek", "Dill", "Chard"], 1)
}
files = {}


@app.get("/seeds/", response_model=SeedPage)
def read_seeds(skip: int = 0, limit: int = 100, sort: list[str] = Query(default=["id"])):
    ordered = sorted(seeds.values(), key=lambda seed: [getattr(seed, field) for field in sort])
    return SeedPage(items=ordered[skip : skip + limit], total=len(ordered))


@app.post("/seeds/", response_model=Seed, status_code=201)
def create_seed(seed: SeedIn):
    number = max(seeds) + 1
    seeds[number] = Seed(id=number, batch=uuid4(), **seed.dict())
    return seeds[number]


@app.get("/seeds/{seed_id}", response_model=Seed)
def read_seed(seed_id: int):
    if seed_id not in seeds:
        raise HTTPException(status_code=404, detail="Seed not found")
    return seeds[seed_id]


@app.patch("/seeds/{seed_id}", response_model=Seed)
def update_seed(seed_id: int, patch: SeedPatch):
    seeds[seed_id] = read_seed(seed_id).copy(update=patch.dict(exclude_unset=True))
    return seeds[seed_id]


@app.delete("/seeds/{seed_id}")
def delete_seed(seed_id: int):
    del seeds[seed_id]
    return {"ok": True}


@app.post("/plantings/", response_model=Planting)
def create_planting(planting: Planting):
    return planting


@app.post("/files/")
async def upload_file(file: UploadFile, folder: str = Form()):
    files[f"{folder}/{file.filename}"] = (file.content_type, await file.read())
    return {"filename": file.filename, "content_type": file.content_type}


@app.get("/files/{file_path:path}")
def download_file(file_path: str):
    media_type, content = files[file_path]
    return Response(content=content, media_type=media_type)


@app.get("/events")
def read_events():
    events = (f"event: sown\ndata: {seed.json()}\n\n" for seed in list(seeds.values())[:2])
    return StreamingResponse(events, media_type="text/event-stream")


@app.get("/export")
def export_seeds():
    lines = (json.dumps({"name": seed.name}) + "\n" for seed in list(seeds.values())[:2])
    return StreamingResponse(lines, media_type="application/x-ndjson")


@app.post("/token", response_model=Token)
def login(form: OAuth2PasswordRequestForm = Depends()):
    if form.password != "compost":
        raise HTTPException(status_code=400, detail="Incorrect username or password")
    return {"access_token": f"token-of-{form.username}", "token_type": "bearer"}


@app.get("/users/me")
def read_users_me(token: str = Depends(oauth2_scheme)) -> str:
    return token.removeprefix("token-of-")
