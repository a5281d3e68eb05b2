#pragma once

#include "project/comments.h"
